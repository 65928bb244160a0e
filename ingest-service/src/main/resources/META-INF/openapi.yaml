# Merged into the schema that is made from the code. It describes the types of core and job-protocol, which carry no
# annotations, and holds whole examples. The system tests check each example against its schema, and send the requests.
openapi: 3.1.0
info:
  title: Waypost API
  version: "1"
  description: >-
    Plans where portable traffic sensors should stand on a freeway. Make a corridor, give it a dataset by an upload or a
    simulation, and ask for a solve. Speeds are km/h, lengths metres and coordinates WGS84, unless a name says otherwise.
    Cells count from 1. Later versions may add fields and choices, so ignore those that you do not know.
components:
  schemas:
    Plan:
      description: A cell for each period and mobile sensor, with its score on the fit days
      properties:
        cells: {description: "cells[period][sensor], counted from 1. A column is one sensor's route"}
        objective: {description: "The paper's objective; less is better. Only plans for one problem compare"}
        errorS: {description: "The sections' travel-time errors, summed over the periods, as a mean over the fit days"}
        flow: {description: The flow that the sensors see}
        lowerBound: {description: An objective that no legal plan can beat; null if estimated}
        optimal: {description: Whether the plan is proven to have the least objective}
        solveSeconds: {description: The time from the parsed problem to this plan}
        estimated: {description: "Whether time ran out before the objective's ranges were known, which makes it an estimate"}
        net: {description: "Null unless the solve prices moves or failures, or has another fusion than the paper's"}
        moveCheck: {description: Null unless the cost of a move was left to cross-validation}
      examples:
        - cells: [[3, 25], [4, 25], [4, 25]]
          objective: 0.0412
          errorS: 31.7
          flow: 1386
          lowerBound: 0.0412
          optimal: true
          solveSeconds: 0.08
          estimated: false
          net: null
          moveCheck: null
    Net:
      description: What the solver minimised, once moves, failures and the fusion are counted
      properties:
        objective: {description: The objective of this errorS plus the cost of the moves}
        errorS: {description: "Under the solve's fusion, with what failures and time spent moving add"}
        moves: {description: Those of all sensors}
        moveCostS: {description: The cost of one move; null if cross-validation ruled moves out}
        lowerBound: {description: A net objective that no legal plan can beat; among parked layouts if moves were ruled out}
        optimal: {description: Whether the plan is proven to have the least net objective}
    MoveCheck:
      description: How the cost of a move was chosen. Plans made from some of the fit days were scored on the others
      properties:
        folds: {description: The groups of days that were held back in turn}
        candidates: {description: From parked to free moves; empty unless the outcome is checked}
    Candidate:
      description: One way of moving, as it did on the days held back
      properties:
        moveCostS: {description: Null for parked sensors}
        errorS: {description: "The net error, summed over the periods"}
        moves: {description: The mean over the folds}
        chosen: {description: Whether the plan was made with this cost}
    Outcome:
      description: With one_sample no day could be held back, so moves are free. With out_of_time the sensors stay parked
    Fusion:
      description: >-
        How mobile readings join fixed ones. mean is the paper's rule, weighted counts each reading by its precision, and
        with cut a mobile sensor cuts its section as a fixed one would
    SolverName:
      description: routes is Waypost's own solver, and paper the paper's Algorithm 1
    Rule:
      description: The ways in which a plan can be illegal. shape is any other than a row per period and a cell per sensor
    RunReport:
      description: What became of a run's vehicles, the warm-up's included
      properties:
        notEntered: {description: Those still waiting to enter when the run ended}
        mostWaiting: {description: The most that waited to enter at once}
        teleported: {description: Those taken off the road after standing too long}
        collisions: {description: Each took its vehicles off the road}
        elapsedS: {description: The time that the run took to compute}
    Instant:
      description: A moment, in UTC
    UUID:
      description: The id of something stored

    SolveRequest:
      examples:
        - {datasetId: 00000000-0000-4000-8000-000000000001, mobileSensors: 3, seconds: 0.5}
        - datasetId: 00000000-0000-4000-8000-000000000001
          mobileSensors: 3
          from: "00:30"
          to: "02:00"
          testDays: ["2025-03-04"]
          closedCells: [11, 12]
          minSpacingM: 300
          minStayMinutes: 30
          moveMinutes: 5
          moveCostS: 10
          failureChance: 0.05
          seconds: 0.5
    SimulationRequest:
      examples:
        - {lanes: 2, demandVph: [1500, 2300, 1200], runs: 4, laneChanges: [{from: K4+000, to: K5+000, lanes: 1}]}
    StudyRequest:
      examples:
        - {solveId: 00000000-0000-4000-8000-000000000002, kind: sensors, values: [1, 2, 4], seconds: 0.5}
    Draft:
      examples:
        - {cells: [[3, 25], [4, 25], [4, 25]]}
