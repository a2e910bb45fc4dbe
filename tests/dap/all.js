// Runs all suites in one process. Its arguments are the command that starts polyasm.
import "./breakpoints.test.js";
import "./history.test.js";
import "./session.test.js";
import "./stepping.test.js";
import "./values.test.js";
