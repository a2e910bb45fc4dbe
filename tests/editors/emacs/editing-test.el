;;; editing-test.el --- A person edits a file of each dialect  -*- lexical-binding: t; -*-

;;; Commentary:

;; No test stops its server: the runner checks that none outlives Emacs.

;;; Code:

(require 'eglot)
(require 'harness)
(require 'polyasm)

(defun editing-test--errors ()
  "Return the errors that Flymake shows in this buffer."
  (seq-filter (lambda (each) (eq (flymake-diagnostic-type each) 'eglot-error))
              (flymake-diagnostics)))

(defun editing-test--type (text)
  "Insert TEXT, and do what Eglot does when typing pauses."
  (insert text)
  (eglot--signal-textDocument/didChange))

(defun editing-test--mistake-shows-and-clears (mistake)
  "Type and mend the MISTAKE of a row."
  (let-alist mistake
    (goto-char (harness-place .at))
    (editing-test--type (harness-unmarked .typed))
    (should (equal (mapcar (lambda (each)
                             (list (plist-get (alist-get 'eglot-lsp-diag
                                                         (flymake-diagnostic-data each))
                                              :code)
                                   (flymake-diagnostic-beg each)))
                           (harness-await "the diagnostic" #'editing-test--errors))
                   (list (list .code (harness-place .typed)))))
    (goto-char (harness-place .typed))
    (delete-char 1)
    (editing-test--type .mend)
    (harness-await "the diagnostic to go" (lambda () (null (editing-test--errors))))))

(defun editing-test--definition-jumps (row)
  "Go from the use of ROW to its definition."
  (let-alist row
    (goto-char (harness-place .use))
    (let ((this-command #'xref-find-definitions))
      (call-interactively #'xref-find-definitions))
    (should (= (point) (harness-place .definition)))))

(defun editing-test--hover-answers (row)
  "Ask for the documentation of the name in ROW."
  (let-alist row
    (goto-char (harness-place .use))
    (let (shown)
      (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown (or text ""))))
      (should (string-match-p (regexp-quote .name)
                              (harness-await "the hover" (lambda () shown)))))))

(defun editing-test--rename-edits (row)
  "Rename the name in ROW."
  (let-alist row
    (let ((before (buffer-string)))
      (goto-char (harness-place .use))
      (eglot-rename "renamed")
      (should (equal (buffer-string)
                     (replace-regexp-in-string (regexp-quote .name) "renamed" before t))))))

(dolist (row (harness-table "dialects.json"))
  (let-alist row
    (harness-define (concat "edits-" .language)
                    (lambda ()
                      (harness-open .file .lines)
                      (should (eq major-mode (harness-mode .language)))
                      (call-interactively #'eglot)
                      (harness-await "the server" #'eglot-managed-p)
                      (should (string-prefix-p (format "Dialect: %s (" .dialect) (polyasm-info)))
                      (editing-test--mistake-shows-and-clears .mistake)
                      (editing-test--definition-jumps row)
                      (editing-test--hover-answers row)
                      (editing-test--rename-edits row)))))

(ert-deftest settings-reach-the-server ()
  (make-directory "configured")
  (with-temp-file "configured/.dir-locals.el"
    (prin1 '((nil (eglot-workspace-configuration (:polyasm :severity (:unused-register "error")))))
           (current-buffer)))
  (let ((enable-local-variables :all))
    (harness-open "configured/unused.a36" '("unsigned spare"))
    (call-interactively #'eglot)
    (should (= (flymake-diagnostic-beg
                (car (harness-await "the diagnostic" #'editing-test--errors)))
               (harness-place "‸spare")))))

(ert-deftest nasm-is-not-served ()
  (harness-open "served.asm" '("section .text" "    mov eax, 1"))
  (should (eq major-mode 'asm-mode))
  (should-not (eglot-managed-p))
  (should-error (polyasm-info) :type 'user-error))

;;; editing-test.el ends here
