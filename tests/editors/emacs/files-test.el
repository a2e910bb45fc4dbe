;;; files-test.el --- What the modes do without Eglot  -*- lexical-binding: t; -*-

;;; Commentary:

;; The package is installed but not loaded, so its autoloads are tested too.

;;; Code:

(require 'harness)

(defvar polyasm-program)
(defvar polyasm--modes)
(declare-function polyasm--monogram-refresh "ext:polyasm")

(defun files-test--mode-without-polyasm ()
  "Return the mode that this buffer gets when no content is examined."
  (let ((magic-mode-alist nil))
    (normal-mode)
    major-mode))

(dolist (row (harness-table "detection.json"))
  (let-alist row
    (harness-define (concat "detects-" .file)
                    (lambda ()
                      (harness-open .file (append (and .header (make-list 2000 .header)) .lines))
                      (let ((found major-mode))
                        (should (eq found (if .language
                                              (harness-mode .language)
                                            (files-test--mode-without-polyasm)))))))))

(ert-deftest the-languages-are-those-of-languages-json ()
  (let (modes)
    (dolist (language (harness-table "../../editors/languages.json"))
      (let-alist language
        (push (cons .dialect (harness-mode .id)) modes)
        (dolist (extension .extensions)
          (harness-open (concat "named" extension) '(""))
          (should (eq major-mode (harness-mode .id))))
        (dolist (extension .sharedExtensions)
          (harness-open (concat .id extension) '("# polyasm: dialect=nuvm"))
          (should (eq major-mode 'nuvm-mode)))))
    (should (equal polyasm--modes (reverse modes)))))

(ert-deftest the-name-alone-decides-without-the-program ()
  (require 'polyasm)
  (let ((polyasm-program (expand-file-name "absent")))
    (harness-open "alone.mg" '("x"))
    (should (eq major-mode 'monogram-mode))
    (harness-open "alone.wsf" '("1"))
    (should (eq major-mode 'wsa-mode))
    (harness-open "alone.asm" '("(write 1)"))
    (should (eq major-mode 'asm-mode))))

(ert-deftest a-mode-that-the-user-gives-a-shared-extension-stands ()
  (let ((auto-mode-alist (cons '("\\.mg\\'" . prolog-mode) auto-mode-alist)))
    (harness-open "chosen.mg" '(""))
    (should (eq major-mode 'prolog-mode))))

(defun files-test--mark-at (position)
  "Return the letter of colours.txt for the face at POSITION."
  (pcase (get-text-property position 'face)
    ((or 'font-lock-comment-face 'font-lock-comment-delimiter-face) ?c)
    ('font-lock-string-face ?s)
    ('font-lock-constant-face ?n)
    ('font-lock-keyword-face ?k)
    ('font-lock-preprocessor-face ?d)
    ('font-lock-function-name-face ?l)
    (_ ?.)))

(defun files-test--marks (line expected)
  "Return the marks of LINE, with spaces where the string EXPECTED has them."
  (goto-char (point-min))
  (forward-line (1- line))
  (concat (seq-map-indexed (lambda (mark column)
                             (if (eq mark ?\s) mark (files-test--mark-at (+ (point) column))))
                           expected)))

(defun files-test--check-colours (language entries)
  "Check the ENTRIES of colours.txt that make up one buffer in LANGUAGE."
  (with-temp-buffer
    (let (expected)
      (dolist (entry entries)
        (if (string-prefix-p ">" entry)
            (insert (substring entry 2) "\n")
          (push (cons (1- (line-number-at-pos)) (substring entry 2)) expected)))
      (funcall (harness-mode language))
      (font-lock-ensure)
      (pcase-dolist (`(,line . ,marks) (reverse expected))
        (should (equal (files-test--marks line marks) marks))
        ;; After an edit, Emacs starts again from the edited line.
        (syntax-ppss-flush-cache (point))
        (font-lock-fontify-region (point) (line-end-position))
        (should (equal (files-test--marks line marks) marks))))))

(with-temp-buffer
  (insert-file-contents (harness-file "colours.txt"))
  (seq-do-indexed (lambda (section number)
                    (let ((lines (split-string section "\n" t)))
                      (harness-define (format "colours-%d-%s" number (car lines))
                                      (lambda ()
                                        (files-test--check-colours (car lines) (cdr lines))))))
                  (split-string (buffer-string) "^@ " t)))

(ert-deftest a-parenthesis-comment-follows-edits ()
  (harness-open "edited.a36" '("(( one" "two )) x = 1"))
  (let ((in-comment (lambda () (nth 4 (syntax-ppss (harness-place "‸x = 1"))))))
    (should-not (funcall in-comment))
    (goto-char (harness-place "two ‸)"))
    (insert ")")
    (should (funcall in-comment))
    (goto-char (point-min))
    (insert "(")
    (should-not (funcall in-comment))))

(ert-deftest a-closer-makes-a-form-word ()
  (harness-open "edited.mg" '("repeat x" "endure"))
  (font-lock-ensure)
  (should (equal (list (files-test--marks 1 "?") (files-test--marks 2 "?")) '("." ".")))
  (goto-char (point-max))
  (insert "endrepeat")
  ;; A batch Emacs is never idle.
  (dolist (timer timer-idle-list)
    (when (eq (timer--function timer) #'polyasm--monogram-refresh)
      (timer-event-handler timer)))
  (font-lock-fontify-region (point-min) (point-max))
  (should (eq (files-test--mark-at (point-min)) ?k)))

(ert-deftest whitespace-comments-follow-the-file ()
  (harness-open "hashes.wsa" '("push 1; dup" "# note"))
  (should (string-prefix-p "#" comment-start)))

(ert-deftest comments-toggle ()
  (pcase-dolist (`(,file ,commented) '(("toggle.a36" "; x\n") ("toggle.nuvm" "# x\n")
                                       ("toggle.wsa" "; x\n") ("toggle.wsf" "# x\n")
                                       ("toggle.mg" "# x\n")))
    (harness-open file '("x"))
    (comment-region (point-min) (point-max) 1)
    (should (equal (buffer-string) commented))
    (uncomment-region (point-min) (point-max))
    (should (equal (buffer-string) "x\n"))))

(ert-deftest lines-indent ()
  (pcase-dolist (`(,file . ,lines)
                 '(("indent.a36" "main::" "    gcd::a = 1" "top:" "    jump top")
                   ("indent.nuvm" ".constants" "    .int32 1" "top:" "    jump @top")
                   ("indent.wsa" "top:" "    push 1" "label next" "    jmp top")
                   ("indent.asm" "(function f (x)" "  [x" "   (g" "     x)])" "(f 1)")))
    (harness-open file (mapcar (lambda (line) (concat " " (string-trim line))) lines))
    (indent-region (point-min) (point-max))
    (should (equal (split-string (buffer-string) "\n" t) lines))))

;;; files-test.el ends here
