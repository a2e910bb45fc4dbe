;;; harness.el --- The shared tables, and a user's hands  -*- lexical-binding: t; -*-

;;; Code:

(require 'ert)
(require 'json)

(defun harness-file (name)
  "Return the path of the file NAME in tests/editors/."
  (expand-file-name (concat "tests/editors/" name) (getenv "POLYASM_ROOT")))

(defun harness-table (name)
  "Return the rows of the JSON file NAME, as alists."
  (let ((json-array-type 'list))
    (json-read-file (harness-file name))))

(defun harness-define (name body)
  "Define a test with the string NAME that calls the function BODY."
  (ert-set-test (intern name) (make-ert-test :name (intern name) :body body)))

(defun harness-write (name lines)
  "Write LINES to the file NAME."
  (make-directory (file-name-directory (expand-file-name name)) t)
  (with-temp-file name
    (insert (mapconcat #'identity lines "\n") "\n")))

(defun harness-open (name lines)
  "Write LINES to the file NAME, and visit it."
  (harness-write name lines)
  (find-file name))

(defun harness-mode (language)
  "Return the mode for the language id LANGUAGE."
  (intern (concat language "-mode")))

(defun harness-unmarked (marked)
  "Return the text of the place MARKED."
  (replace-regexp-in-string "‸" "" marked))

(defun harness-place (marked)
  "Return the position of the place MARKED in this buffer."
  (save-excursion
    (goto-char (point-min))
    (search-forward (harness-unmarked marked))
    (+ (match-beginning 0) (string-match-p "‸" marked))))

(defun harness-await (what condition)
  "Call CONDITION until it returns non-nil, and return that.
WHAT names it if the time runs out."
  (let ((deadline (+ (float-time) 20))
        result)
    (while (not (setq result (funcall condition)))
      (when (> (float-time) deadline)
        (ert-fail (concat "timed out waiting for " what)))
      (accept-process-output nil 0.01))
    result))

(provide 'harness)

;;; harness.el ends here
