/** Stands in for the map until there is a road to draw. */
export function Welcome() {
  return (
    <div class="welcome">
      <div class="stack">
        <h2>Where should your mobile sensors stand?</h2>
        <p class="muted">
          Waypost places them period by period so that travel times come out as true as they can, and says how far to
          trust the plan.
        </p>
        <ol>
          <li>
            <strong>Describe the road.</strong> Give its markers or its line as a file, or draw it on the map.
          </li>
          <li>
            <strong>Add traffic data.</strong> Drop files from PeMS, RITIS, GPS, Vissim or SUMO as they came, or any
            table of speeds. With no data, simulate it.
          </li>
          <li>
            <strong>Say how many sensors you have.</strong> The plan appears here in seconds, ready for a crew.
          </li>
        </ol>
      </div>
    </div>
  );
}
