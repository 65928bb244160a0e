package waypost.paper;

import waypost.core.problem.StepWindow;

/** What is placed. The paper's fixed sensors both stay put and are more precise, so parked ones tell the two apart. */
enum Sensors {
    MOBILE("Mobile, 10% error", 0.10, StepWindow.FORWARD),
    MOBILE_5("Mobile, 5% error", 0.05, StepWindow.FORWARD),
    MOBILE_3("Mobile, 3% error", 0.03, StepWindow.FORWARD),
    FIXED("Fixed, 5% error", 0.05, StepWindow.PARKED),
    PARKED("Parked, 10% error", 0.10, StepWindow.PARKED),
    EVEN("Evenly spaced, 10% error", 0.10, StepWindow.PARKED);

    final String title;
    final double error;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final StepWindow window;

    Sensors(String title, double error, StepWindow window) {
        this.title = title;
        this.error = error;
        this.window = window;
    }
}
