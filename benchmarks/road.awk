# Prints a problem file: a road of 100 m cells with queues that drift upstream. It is the same on every run.
# Variables: cells, periods, sensors, and more, which holds further JSON fields, each followed by a comma.

function speed_kmh(period, cell) {
  return 70 + 25 * sin(cell / 9 + period / 3) + 15 * sin(cell / 2.3 - period / 5)
}

function value(name, period, cell) {
  if (name == "trueTimeS") return 360 / speed_kmh(period, cell)
  if (name == "flow") return 400 + 150 * sin(cell / 17 - period / 7)
  return speed_kmh(period, cell)
}

function matrix(name,    period, cell) {
  printf "\"%s\": [", name
  for (period = 0; period < periods; period++) {
    printf "%s[", (period ? "," : "")
    for (cell = 0; cell < cells; cell++) printf "%s%.3f", (cell ? "," : ""), value(name, period, cell)
    printf "]"
  }
  printf "]"
}

BEGIN {
  printf "{\"format\": \"waypost-problem/1\", \"mobileSensors\": %d, %s", sensors, more
  printf "\"flowWeight\": 0, \"mobileError\": 0.1, \"fixedError\": 0.05, \"cellLengthsM\": [100"
  for (i = 1; i < cells; i++) printf ",100"
  printf "], \"samples\": [{"
  count = split("trueTimeS flow mobileSpeedKmh fixedSpeedKmh", names)
  for (i = 1; i <= count; i++) {
    printf "%s", (i > 1 ? "," : "")
    matrix(names[i])
  }
  print "}]}"
}
