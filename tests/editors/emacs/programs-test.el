;;; programs-test.el --- A program of two files, and running one  -*- lexical-binding: t; -*-

;;; Code:

(require 'eglot)
(require 'harness)
(require 'polyasm)

(defconst programs-test--table (harness-table "programs.json"))

(defun programs-test--await-marked-lines (buffer expected)
  "Wait until the diagnostics of BUFFER are on the EXPECTED lines, one on each."
  (with-current-buffer buffer
    (harness-await (format "diagnostics on the lines %s" expected)
                   (lambda ()
                     (equal (sort (mapcar (lambda (each)
                                            (line-number-at-pos (flymake-diagnostic-beg each)))
                                          (flymake-diagnostics))
                                  #'<)
                            expected)))))

(defun programs-test--replace (lines)
  "Make LINES the text of this buffer."
  (erase-buffer)
  (insert (mapconcat #'identity lines "\n") "\n"))

(ert-deftest an-error-goes-when-the-included-file-is-mended ()
  (make-directory "project")
  (let-alist programs-test--table
    (let* ((default-directory (expand-file-name "project/"))
           (library (expand-file-name .broken.file)))
      ;; In a project, the two buffers share a server.
      (call-process "git" nil nil nil "init")
      (harness-write library .broken.lines)
      (let ((includer (harness-open .includer.file .includer.lines)))
        (call-interactively #'eglot)
        (programs-test--await-marked-lines includer '(2 3))

        (find-file library)
        (should (eglot-managed-p))
        (programs-test--replace .mended.lines)
        (eglot--signal-textDocument/didChange)
        (programs-test--await-marked-lines includer '(3))

        (set-buffer-modified-p nil)
        (kill-buffer)
        (programs-test--await-marked-lines includer '(2 3))

        (harness-write library .mended.lines)
        (programs-test--await-marked-lines includer '(3))))))

(defun programs-test--await-output (regexp)
  "Wait until this buffer matches REGEXP."
  (harness-await regexp
                 (lambda ()
                   ;; A batch Emacs may put off the sentinel that reports the end; this runs it.
                   (when-let* ((process (get-buffer-process (current-buffer))))
                     (unless (process-live-p process)
                       ;; Deleting a process drops its unread output.
                       (while (accept-process-output process 0))
                       (delete-process process)))
                   (string-match-p regexp (buffer-string)))))

(ert-deftest run-saves-the-buffer-and-takes-input ()
  (let-alist programs-test--table
    (harness-open .doubler.file '("end"))
    (programs-test--replace .doubler.lines)
    (call-interactively #'polyasm-run)
    (programs-test--await-output "^\\?")
    (goto-char (point-max))
    (insert "617")
    (call-interactively (key-binding (kbd "RET")))
    (programs-test--await-output "^1234\n.*finished")))

(ert-deftest run-keeps-to-the-flavour-of-the-settings ()
  (harness-write "declared/.dir-locals.el"
                 '("((nil (eglot-workspace-configuration"
                   "       (:polyasm :files [(:glob \"*.wsa\" :flavour \"wconrad\")]))))"))
  (let ((enable-local-variables :all))
    (harness-open "declared/a.wsa" (let-alist programs-test--table .doubler.lines))
    (call-interactively #'eglot)
    (harness-await "the settings" #'flymake-diagnostics)
    (call-interactively #'polyasm-run)
    (programs-test--await-output "error: .*wconrad")
    (programs-test--await-output "exited abnormally with code 1")))

(ert-deftest run-refuses-another-language ()
  (harness-open "other.a36" '("nop"))
  (should-error (polyasm-run) :type 'user-error))

(ert-deftest the-batch-file-of-npm-gives-way-to-its-script ()
  (harness-write "npm/polyasm.cmd" '(""))
  (harness-write "npm/node_modules/polyasm/polyasm.cjs" '(""))
  (set-file-modes "npm/polyasm.cmd" #o755)
  (let ((exec-path (list (expand-file-name "npm")))
        (exec-suffixes '(".cmd")))
    (should (equal (polyasm--contact)
                   (list "node" (expand-file-name "npm/node_modules/polyasm/polyasm.cjs")
                         "--stdio")))))

;;; programs-test.el ends here
