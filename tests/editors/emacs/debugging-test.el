;;; debugging-test.el --- Debugging a program with dape  -*- lexical-binding: t; -*-

;;; Code:

(require 'harness)
(require 'polyasm)

(declare-function dape "ext:dape")
(declare-function dape--config-eval "ext:dape")
(declare-function dape--current-stack-frame "ext:dape")
(declare-function dape--live-connection "ext:dape")
(declare-function dape-breakpoint-toggle "ext:dape")
(declare-function dape-continue "ext:dape")
(declare-function dape-next "ext:dape")

(defun debugging-test--await-stop (line)
  "Wait until the program stands on LINE, and return dape's connection."
  (harness-await (format "a stop on line %d" line)
                 (lambda ()
                   (when-let* ((connection (dape--live-connection 'stopped t)))
                     (and (eql (plist-get (dape--current-stack-frame connection) :line) line)
                          connection)))))

(ert-deftest dape-stops-steps-and-finishes ()
  ;; It needs Emacs 29.
  (skip-unless (require 'dape nil t))
  (harness-open "debugged.wsa" '("push 617" "push 2" "mul" "printi" "end"))
  (forward-line 2)
  (dape-breakpoint-toggle)
  (dape (dape--config-eval 'polyasm nil))
  (dape-next (debugging-test--await-stop 3))
  (dape-continue (debugging-test--await-stop 4))
  (harness-await "the output and the end"
                 (lambda ()
                   (and (not (dape--live-connection 'parent t))
                        (with-current-buffer "*dape-repl*"
                          (string-match-p "1234" (buffer-string)))))))

;;; debugging-test.el ends here
