;;; polyasm.el --- Modes for the languages of the polyasm server  -*- lexical-binding: t; -*-

;; Version: 0.0.0
;; Package-Requires: ((emacs "27.1"))
;; Keywords: languages
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Major modes for Dauug|36 assembly, nuvm assembly, Whitespace assembly, the
;; S-expression language ASM, and Monogram.  Files get their mode by name.
;; Where the name does not settle it, as with .asm, .a, .mg and .wsf, the
;; polyasm program is asked about the content.
;;
;; In any of the modes, M-x eglot starts the polyasm language server, and
;; M-x polyasm-info then tells how the server reads the buffer.
;; M-x polyasm-run runs a Whitespace program, and M-x dape debugs one.

;;; Code:

(require 'seq)
(require 'subr-x)

(defgroup polyasm nil
  "Modes for the languages of the polyasm server."
  :group 'languages)

(defcustom polyasm-program "polyasm"
  "The language server: a name to seek in variable `exec-path', or a file."
  :type 'string)

(defcustom polyasm-indent-offset nil
  "The column of an instruction in the three assembly modes.
If nil, it is the custom of each language."
  :type '(choice (const :tag "By language" nil) integer)
  :safe #'natnump)

;;;; What the modes share

(defun polyasm--syntax-table (symbol-characters &optional brackets)
  "Make a syntax table in which SYMBOL-CHARACTERS may be part of a name.
Brackets match only if BRACKETS is non-nil.  All other ASCII signs are
punctuation, as it is `polyasm--propertize' that opens comments and strings."
  (let ((table (make-syntax-table)))
    (dolist (sign (string-to-list "!\"#$%&'*+,-./:;<=>?@\\^_`|~"))
      (modify-syntax-entry sign "." table))
    (unless brackets
      (dolist (sign (string-to-list "()[]{}"))
        (modify-syntax-entry sign "." table)))
    (dolist (sign (string-to-list symbol-characters))
      (modify-syntax-entry sign "_" table))
    (modify-syntax-entry ?\n ">" table)
    table))

(defun polyasm--propertize (opener scan start end)
  "Mark the comments and strings between START and END.
SCAN is called after each match of the regexp OPENER, with the start of the
match.  It marks what opens there, if anything, and leaves point after it."
  ;; How a comment ends depends on how it began, so an open one is scanned anew.
  (goto-char (or (nth 8 (syntax-ppss start)) start))
  (let ((case-fold-search nil))
    (while (and (< (point) end) (re-search-forward opener end t))
      (funcall scan (match-beginning 0)))))

(defun polyasm--mark (position syntax)
  "Give the character at POSITION the class that the descriptor SYNTAX names."
  (put-text-property position (1+ position) 'syntax-table (string-to-syntax syntax)))

(defun polyasm--mark-line-comment (start)
  "Open a comment at START, and move to the end of its line."
  (polyasm--mark start "<")
  (end-of-line))

(defun polyasm--mark-span (fence start closed)
  "Put the descriptor FENCE at START and, if CLOSED, on the character before point.
A span that is not closed takes the rest of the buffer."
  (polyasm--mark start fence)
  (if closed
      (polyasm--mark (1- (point)) fence)
    (goto-char (point-max))))

(defun polyasm--mark-line-string (start)
  "Mark a string from START to point; one of a single character is left alone."
  (when (> (point) (1+ start))
    (polyasm--mark-span "|" start t)))

(defun polyasm--skip-quoted (closer &optional limit raw)
  "Move past the character CLOSER and return t, or else to LIMIT and return nil.
A backslash hides the next character, unless RAW is non-nil."
  (let ((plain (concat "^" (string closer) (unless raw "\\\\")))
        (limit (or limit (point-max))))
    (while (progn (skip-chars-forward plain limit)
                  (and (< (point) limit) (eq (char-after) ?\\)))
      (goto-char (min limit (+ (point) 2))))
    (when (< (point) limit)
      (forward-char)
      t)))

(defun polyasm--set-up (comment opener scan keywords)
  "Set up a mode whose line comments start with the string COMMENT.
OPENER and SCAN are as in `polyasm--propertize'; KEYWORDS are for font-lock."
  (setq-local comment-start (concat comment " ")
              comment-end ""
              comment-start-skip (concat (regexp-quote comment) "+[ \t]*")
              parse-sexp-ignore-comments t
              syntax-propertize-function (apply-partially #'polyasm--propertize opener scan)
              font-lock-defaults (list keywords)
              indent-tabs-mode nil))

(defun polyasm--top-matches-p (regexp)
  "Search the first 200 lines of the buffer for REGEXP."
  (save-excursion
    (goto-char (point-min))
    (re-search-forward regexp (line-end-position 200) t)))

(defun polyasm--indent-to (column)
  "Indent this line to COLUMN, keeping point's place in the text."
  (if (<= (current-column) (current-indentation))
      (indent-line-to column)
    (save-excursion (indent-line-to column))))

(defun polyasm--indent-assembly (offset margin)
  "Indent this line by OFFSET, or not at all if it matches the regexp MARGIN.
Comments stay where they are."
  (let ((column (save-excursion
                  (back-to-indentation)
                  (cond ((nth 8 (syntax-ppss)) nil)
                        ((looking-at-p "[;#(]\\|--\\|/[/*]\\|{-") nil)
                        ((looking-at-p margin) 0)
                        (t (or polyasm-indent-offset offset))))))
    (if column (polyasm--indent-to column) 'noindent)))

(defun polyasm--set-up-assembly (offset margin)
  "Keep lines that match the regexp MARGIN at the margin; indent others by OFFSET."
  (setq-local indent-line-function (apply-partially #'polyasm--indent-assembly offset margin)))

;;;; Dauug|36

(defvar dauug36-mode-syntax-table (polyasm--syntax-table "_.'"))

(defun polyasm--dauug36-scan (start)
  "Mark the comment at START.
A run of parentheses ends at a closing run of exactly the same length."
  (if (eq (char-after start) ?\;)
      (polyasm--mark-line-comment start)
    (let ((length (- (point) start))
          closed)
      (while (and (not closed) (re-search-forward ")+" nil t))
        (setq closed (= (- (point) (match-beginning 0)) length)))
      (polyasm--mark-span "!" start closed))))

;; No word is reserved, so its place in the line decides its colour.
(defconst polyasm--dauug36-keywords
  (rx-let ((name (+ (any alnum "_.'")))
           (operand (seq (? "~") (+ (any alnum "_.':`"))))
           (line-start-or-label (seq bol (* blank) (? name ":" (+ blank))))
           (statement-end (seq (* blank) (or eol ";" "("))))
    `((,(rx (? "~") symbol-start
            (or (seq (+ (any alnum "_.'$")) "`" name)
                (seq (* "_") digit (* (any digit "_")) symbol-end)))
       . 'font-lock-constant-face)
      (,(rx bol (* blank) (group name) (or (seq "::" statement-end) (seq ":" (or eol (not ":")))))
       1 'font-lock-function-name-face)
      (,(rx "<" (or "signed" "unsigned" "s." "u." "wrap") ">") . 'font-lock-type-face)
      (,(rx (not (any "<>=!")) "=" (* blank) (? operand (+ blank)) (group name) (+ blank) operand
            statement-end)
       1 'font-lock-keyword-face)
      (,(apply-partially #'polyasm--dauug36-match-command
                         (rx line-start-or-label
                             (or (group (or "unsigned" "signed" "u." "s." "keep" "emit"))
                                 (seq (group (or "jump" "call" "pcall" "npcall")) symbol-end
                                      (* blank) (? (or (+ (any "<>=!")) (seq (any "+-") name)))
                                      (* blank) (group name))
                                 (group name))
                             symbol-end))
       (1 'font-lock-preprocessor-face nil t)
       (2 'font-lock-keyword-face nil t)
       (3 'font-lock-function-name-face nil t)
       (4 'font-lock-keyword-face nil t)))))

(defun polyasm--dauug36-match-command (regexp limit)
  "Search up to LIMIT for REGEXP on a line that is not an assignment."
  (let (found)
    (while (and (setq found (re-search-forward regexp limit t))
                (save-excursion
                  (beginning-of-line)
                  (looking-at-p (rx (* (or (not (any ";(\n")) (seq "(" (* (not (any ")\n"))) ")")))
                                    (not (any "<>=!;(\n")) (? "(" (* (not (any ")\n"))) ")")
                                    "=" (or eol (not "=")))))))
    found))

;;;###autoload
(define-derived-mode dauug36-mode prog-mode "Dauug|36"
  "Major mode for Dauug|36 assembly."
  (polyasm--set-up ";" ";\\|(+" #'polyasm--dauug36-scan 'polyasm--dauug36-keywords)
  (polyasm--set-up-assembly 4 "[[:alnum:]_.']+\\(?::[^:]\\|::?[ \t]*\\(?:$\\|[;(]\\)\\)"))

;;;; nuvm

(defvar nuvm-mode-syntax-table (polyasm--syntax-table "-"))

(defun polyasm--nuvm-scan (start)
  "Mark the comment or string at START, if a word can start there."
  (when (memq (char-before start) '(nil ?\s ?\t ?\n ?\v ?\f ?\r))
    (if (eq (char-after start) ?#)
        (polyasm--mark-line-comment start)
      ;; A backslash carries the string over a line break.
      (re-search-forward "\\=\\(?:[^\"\\\n]+\\|\\\\\\(?:.\\|\n\\)\\)*\"?")
      (polyasm--mark-line-string start))))

(defun polyasm--nuvm-match-word (regexp limit)
  "Search up to LIMIT for a whole word that matches REGEXP."
  (let (found)
    (while (and (not found) (re-search-forward "[^ \t\n\v\f\r]+" limit t))
      (setq found (string-match-p (concat "\\`\\(?:" regexp "\\)\\'") (match-string 0))))
    found))

(defconst polyasm--nuvm-keywords
  (mapcar (lambda (rule)
            `(,(apply-partially #'polyasm--nuvm-match-word (car rule)) . ',(cdr rule)))
          '(("[CLG]:[0-9]+" . font-lock-variable-name-face)
            ("[A-Za-z][A-Za-z0-9-]*:\\|@[A-Za-z][A-Za-z0-9-]*" . font-lock-function-name-face)
            ("[A-Za-z][A-Za-z0-9-]*" . font-lock-keyword-face)
            ("\\.[a-z][a-z0-9-]*" . font-lock-preprocessor-face)
            ("-?[0-9]+\\(?:\\.[0-9]+\\)?\\|0x[[:xdigit:]]+" . font-lock-constant-face))))

;;;###autoload
(define-derived-mode nuvm-mode prog-mode "nuvm"
  "Major mode for nuvm assembly."
  (polyasm--set-up "#" "[#\"]" #'polyasm--nuvm-scan 'polyasm--nuvm-keywords)
  (polyasm--set-up-assembly
   4 (rx (or (seq (+ (any alnum "-")) ":")
             (seq "." (or "version" "entry-point" "globals-count" "constants" "code"))))))

;;;; Whitespace assembly

(defvar wsa-mode-syntax-table (polyasm--syntax-table "_.$"))

(defconst polyasm--wsa-instructions
  (split-string "push psh pushs dup dupe doub duplicate copy pick swap swp xchg drop pop discard dsc
    slide add sub mul div mod store sto storestr retrieve retrive fetch load rcl ret return end exit
    halt printc printi prints putc putn putchar putint outc outn outchar outnum pchr pnum writechar
    writeint readc readi readn readchar readnum readint getc getn getchar getint inc inn ichr inum
    test rep")
  "The common mnemonics that take no label.")

(defconst polyasm--wsa-jumps
  (split-string "label lbl call jsr jmp jump jz jumpz jpz jumpzero jn jumpn jpn jltz jumpnegative
    jumpp jumppz jumpnp jumpnz")
  "The common mnemonics that take a label.")

(defconst polyasm--wsa-mnemonic
  (regexp-opt (append polyasm--wsa-instructions polyasm--wsa-jumps) 'symbols))

(defun polyasm--wsa-skip-nested-comment ()
  "Move past the -} that closes the {- before point; return nil if there is none."
  (let ((depth 1))
    (while (and (> depth 0) (re-search-forward "{-\\|-}" nil t))
      (setq depth (+ depth (if (eq (char-before) ?-) 1 -1))))
    (= depth 0)))

(defun polyasm--wsa-code-p (start)
  "Whether the ; or # at START, just before point, is code in some flavour."
  (let ((case-fold-search t))
    (pcase (char-after start)
      ;; It touches one instruction and precedes another.
      (?\; (and (not (memq (char-before start) '(nil ?\s ?\t ?\n)))
                (looking-at-p (concat "[ \t]*" polyasm--wsa-mnemonic))))
      (?# (or (looking-at-p "\\(?:define\\|if\\)\\_>")
              (and (looking-at-p "[[:xdigit:]]+\\_>")
                   (looking-back "\\_<push[ \t]+#" (line-beginning-position))))))))

(defun polyasm--wsa-scan (start)
  "Mark the comment or literal at START."
  (pcase (match-string 0)
    ("{-" (polyasm--mark-span "!" start (polyasm--wsa-skip-nested-comment)))
    ("/*" (polyasm--mark-span "!" start (search-forward "*/" nil t)))
    ("'''" (polyasm--mark-line-string start))
    ((or "\"" "'")
     (if (polyasm--skip-quoted (char-after start) (line-end-position))
         (polyasm--mark-line-string start)
       (goto-char (1+ start))))
    (_ (unless (polyasm--wsa-code-p start)
         (polyasm--mark-line-comment start)))))

(defconst polyasm--wsa-keywords
  (rx-let ((label (seq (+ (not (any space "\n:;#/{\"-")))
                       (* (any "/-") (+ (not (any space "\n:;#/{*\"-")))))))
    `((,(rx (or (seq symbol-start
                     (or "include" "import" "export" "macro" "define" "option" "ifoption"
                         "elseifoption" "elseoption" "endoption" "valueinteger" "valuestring" "$$"))
                (seq (any "#@") (or "include" "define" "if" "ifdef" "else" "endif")))
            symbol-end)
       . 'font-lock-preprocessor-face)
      (,(rx (group (+ (any alnum "_.$-"))) ":") 1 'font-lock-function-name-face)
      (,(concat (regexp-opt polyasm--wsa-jumps 'symbols) (rx (+ blank) (group label)))
       2 'font-lock-function-name-face)
      (,(rx (any "@%") (+ (any alnum "_"))) . 'font-lock-function-name-face)
      (,polyasm--wsa-mnemonic . 'font-lock-keyword-face)
      (,(rx (or (seq "#" (+ xdigit))
                (seq (? (any "+-")) symbol-start
                     (or (seq "0x" (+ (any xdigit "_")))
                         (seq digit (* xdigit) "h" symbol-end)
                         (seq (or "0b" "0o" digit) (* (any digit "_")))))))
       . 'font-lock-constant-face))))

;;;###autoload
(define-derived-mode wsa-mode prog-mode "WSA"
  "Major mode for Whitespace assembly, in any flavour."
  ;; Flavours differ in what opens a comment, so the first comment line decides.
  ;; In those with an extension of their own, a semicolon opens none.
  (polyasm--set-up (cond ((polyasm--top-matches-p "^[ \t]*\\([;#]\\|--\\|//\\)[ \t]")
                          (match-string-no-properties 1))
                         ((string-match-p "\\.\\(?:wsf\\|nsa\\)\\'" (or buffer-file-name "")) "#")
                         (t ";"))
                   (regexp-opt '("{-" "/*" "--" "//" ";" "#" "\"" "'" "'''"))
                   #'polyasm--wsa-scan nil)
  (setq-local font-lock-defaults '(polyasm--wsa-keywords nil t))
  (polyasm--set-up-assembly 4 "[[:alnum:]_.$-]+:\\|@\\|[Ll]abel\\_>\\|lbl\\_>"))

;;;; ASM

(defvar asm-sexp-mode-syntax-table
  (let ((table (polyasm--syntax-table "!%&*+,-./:;<=>?\\^_|~" t)))
    ;; These are prefixes at the start of a word, and letters inside one.
    (dolist (sign (string-to-list "'`$@#"))
      (modify-syntax-entry sign "'" table))
    table))

(defun polyasm--asm-sexp-scan (start)
  "Mark the line comment or string at START."
  (if (eq (char-after start) ?#)
      (polyasm--mark-line-comment start)
    (polyasm--mark-span "|" start (polyasm--skip-quoted ?\"))))

(defun polyasm--asm-sexp-match-dropped (limit)
  "Search up to LIMIT for a # and the expression that it drops."
  (let (found)
    (while (and (not found) (< (point) limit) (re-search-forward "#[^ #!\n]" limit t))
      (let ((start (match-beginning 0)))
        (when (and (not (nth 8 (save-excursion (syntax-ppss (1+ start)))))
                   (save-excursion
                     (goto-char start)
                     (skip-syntax-backward "'")
                     (not (memq (char-syntax (or (char-before) ?\s)) '(?w ?_)))))
          (goto-char (1+ start))
          ;; A tag and its expression count as one.
          (re-search-forward "\\=\\(?:['`$]*@\\(?:\\sw\\|\\s_\\)+\\s-*\\)*")
          (ignore-error scan-error (goto-char (or (scan-sexps (point) 1) (point))))
          (set-match-data (list start (point)))
          (setq found t))))
    found))

(defvar font-lock-beg)

(defun polyasm--asm-sexp-extend-region ()
  "Start font-lock's region at its top-level form, which may be dropped."
  (let ((start (save-excursion
                 (goto-char (or (syntax-ppss-toplevel-pos (syntax-ppss font-lock-beg))
                                font-lock-beg))
                 (line-beginning-position))))
    (when (< start font-lock-beg)
      (setq font-lock-beg start))))

(defconst polyasm--asm-sexp-keywords
  (rx-let ((atom (+ (not (any space "\n()[]{}\"")))))
    `((,(rx "(" (group (or "function" "macro" "template" "package" "class")) (+ blank) (group atom))
       (1 'font-lock-keyword-face) (2 'font-lock-function-name-face))
      (,(rx "(" (group (or "var" "lambda" "vau" "scope" "scoped" "import" "set!" "do" "if" "if*"
                           "when" "unless" "loop" "and" "or" "not" "catch" "lazy" "quote" "qquote"
                           "embed"))
            symbol-end)
       1 'font-lock-keyword-face)
      (,(rx symbol-start (or "fnord" "self") symbol-end) . 'font-lock-builtin-face)
      (,(rx (or bol (any space "([{'`$")) (group "@" atom)) 1 'font-lock-preprocessor-face)
      (,(rx symbol-start (? (any "+-"))
            (or (seq (or (seq digit (* (any digit "_")) (? ".")) (seq "." digit))
                     (* (any digit "_")) (? (any "eE") (? (any "+-")) (+ digit)))
                "inf" "nan")
            symbol-end)
       . 'font-lock-constant-face)
      (polyasm--asm-sexp-match-dropped 0 'font-lock-comment-face t))))

(defun polyasm--asm-sexp-indent ()
  "Indent this line by its innermost bracket."
  (let ((state (save-excursion (syntax-ppss (line-beginning-position)))))
    (cond ((nth 3 state) 'noindent)
          ((null (nth 1 state)) (polyasm--indent-to 0))
          (t (polyasm--indent-to
              (save-excursion
                (goto-char (nth 1 state))
                ;; The body of a call stands further in than the elements of a list.
                (+ (current-column) (if (looking-at-p "([^([{]") 2 1))))))))

;;;###autoload
(define-derived-mode asm-sexp-mode prog-mode "ASM"
  "Major mode for ASM, the S-expression language."
  (polyasm--set-up "#" "#\\(?:[ #!]\\|$\\)\\|\"" #'polyasm--asm-sexp-scan
                   'polyasm--asm-sexp-keywords)
  (setq-local indent-line-function #'polyasm--asm-sexp-indent)
  (add-hook 'font-lock-extend-region-functions #'polyasm--asm-sexp-extend-region nil t))

;;;; Monogram

(defvar monogram-mode-syntax-table (polyasm--syntax-table "_" t))

(defconst polyasm--monogram-quotes '((?\" . ?\") (?' . ?') (?` . ?`) (?« . ?») (?⫽ . ?⫽))
  "Each opening quote, with its closing one.")

(defun polyasm--monogram-skip-string (closer)
  "Move past the character CLOSER, or to the end of the line.
Interpolations are skipped, with any strings inside them."
  (let ((awaited (list closer)))
    (while (and awaited (not (eolp)))
      (let ((character (char-after))
            (in-string (rassq (car awaited) polyasm--monogram-quotes)))
        (forward-char)
        (cond ((eq character (car awaited)) (pop awaited))
              ((and (eq character ?\\) (not (eolp)))
               (when (memq (char-after) '(?\( ?\[ ?{))
                 (push (matching-paren (char-after)) awaited))
               (forward-char))
              (in-string)
              ((memq character '(?\( ?\[ ?{)) (push (matching-paren character) awaited))
              ((assq character polyasm--monogram-quotes)
               (push (alist-get character polyasm--monogram-quotes) awaited)))))))

(defun polyasm--monogram-scan (start)
  "Mark the comment or string at START."
  (let* ((opener (char-before))
         (closer (alist-get opener polyasm--monogram-quotes)))
    (cond ((eq opener ?#) (polyasm--mark-line-comment start))
          ((looking-at-p (format "%c%c[[:alnum:]_]*[ \t]*$" opener opener))
           (end-of-line)
           (polyasm--mark-span
            "|" start (re-search-forward (format "^[ \t]*%c\\{3\\}" closer) nil t)))
          (t (if (or (eq (char-after start) ?@) (eq opener ?⫽))
                 (polyasm--skip-quoted closer (line-end-position) t)
               (polyasm--monogram-skip-string closer))
             (polyasm--mark-line-string start)))))

(defvar-local polyasm--monogram-form-words nil
  "A regexp for the words that open and close forms in this buffer.")

(defvar-local polyasm--monogram-timer nil
  "The timer that will look for form words again.")

(defun polyasm--monogram-find-form-words ()
  "Return a regexp for each word X for which the buffer has endX, and for endX."
  (let ((case-fold-search nil)
        words)
    (save-excursion
      (save-restriction
        (widen)
        (goto-char (point-min))
        (while (re-search-forward "\\_<end\\(\\(?:\\sw\\|\\s_\\)+\\)" nil t)
          (push (match-string-no-properties 1) words))
        (setq words (seq-filter (lambda (word)
                                  (goto-char (point-min))
                                  (re-search-forward (regexp-opt (list word) 'symbols) nil t))
                                (delete-dups words)))))
    (concat "\\_<\\(?:end\\|\\sw+-\\)?" (regexp-opt words) "\\_>")))

(defun polyasm--monogram-refresh (buffer)
  "Colour BUFFER anew if its form words have changed."
  (when (buffer-live-p buffer)
    (with-current-buffer buffer
      (setq polyasm--monogram-timer nil)
      (let ((words (polyasm--monogram-find-form-words)))
        (unless (equal words polyasm--monogram-form-words)
          (setq polyasm--monogram-form-words words)
          (font-lock-flush))))))

(defun polyasm--monogram-after-change (&rest _)
  "Look for form words when typing pauses, since that reads the whole buffer."
  (unless polyasm--monogram-timer
    (setq polyasm--monogram-timer
          (run-with-idle-timer 0.3 nil #'polyasm--monogram-refresh (current-buffer)))))

(defun polyasm--monogram-match-form-word (limit)
  "Search up to LIMIT for a word that opens or closes a form."
  (re-search-forward polyasm--monogram-form-words limit t))

(defconst polyasm--monogram-keywords
  (rx-let ((name (seq symbol-start (any alpha "_") (* (any alnum "_"))))
           (not-a-sign (or eol (not (any "-.*/%+<>~!&^|?:=")))))
    `((polyasm--monogram-match-form-word . 'font-lock-keyword-face)
      (,(rx (group name "!") not-a-sign) 1 'font-lock-keyword-face)
      (,(rx bol (* blank) (group name) ":" not-a-sign) 1 'font-lock-keyword-face)
      (,(rx (or (any "∞⦰")
                (seq symbol-start
                     (or (seq (or (seq "0" (any "xobtn")) (seq (+ digit) "r")) (* (any "0-9A-Z_")))
                         (seq digit (* (any digit "_"))))
                     (? "." (+ (any "0-9A-Z_")))
                     (? (any "eE") (? (any "+-")) (+ digit)))))
       . 'font-lock-constant-face))))

;;;###autoload
(define-derived-mode monogram-mode prog-mode "Monogram"
  "Major mode for the Monogram notation."
  (polyasm--set-up "#" "[#⫽]\\|\\(?:@[[:alnum:]_]*\\)?[\"'`«]" #'polyasm--monogram-scan
                   'polyasm--monogram-keywords)
  (setq-local electric-indent-inhibit t
              polyasm--monogram-form-words (polyasm--monogram-find-form-words))
  (add-hook 'after-change-functions #'polyasm--monogram-after-change nil t))

;;;; Choosing the mode

(defconst polyasm--modes
  '(("dauug36" . dauug36-mode) ("nuvm" . nuvm-mode) ("whitespace" . wsa-mode)
    ("asm-sexp" . asm-sexp-mode) ("monogram" . monogram-mode))
  "The mode of each dialect.")

(defconst polyasm--fallback-modes
  '(("wsf" . wsa-mode) ("mg" . monogram-mode))
  "The mode of each shared extension that is ours unless the program objects.")

(defvar polyasm--detected-mode nil
  "The mode that `polyasm-content-p' has last found.")

(defun polyasm--command (&rest arguments)
  "Return the command line that gives ARGUMENTS to `polyasm-program'.
On Windows, npm installs a batch file, which would interpret the characters
of a file's name.  Node.js is given the package's script instead."
  (let* ((found (executable-find polyasm-program))
         (script (and found (string-suffix-p ".cmd" found t)
                      (expand-file-name "node_modules/polyasm/polyasm.cjs"
                                        (file-name-directory found)))))
    (if (and script (file-exists-p script))
        `("node" ,script ,@arguments)
      (cons polyasm-program arguments))))

(defun polyasm--encode-argument (file)
  "Return the name FILE in the bytes that this system expects on a command line."
  (encode-coding-string file (if (eq system-type 'windows-nt)
                                 locale-coding-system
                               (or file-name-coding-system default-file-name-coding-system
                                   'utf-8))))

(defun polyasm--ask-language ()
  "Run \"polyasm detect\" on this buffer, and return the language id that it prints.
That is empty if the buffer is not ours.  Return nil if the program fails."
  (let ((command (polyasm--command
                  "detect" "--" (polyasm--encode-argument (file-local-name buffer-file-name))))
        (answer (generate-new-buffer " *polyasm*"))
        (default-directory temporary-file-directory)
        (coding-system-for-write 'utf-8-unix))
    (unwind-protect
        (save-excursion
          (save-restriction
            (widen)
            (goto-char (point-min))
            (forward-line 100000)
            (and (eq 0 (ignore-error file-error
                         (apply #'call-process-region (point-min) (point) (car command)
                                nil (list answer nil) nil (cdr command))))
                 (with-current-buffer answer (string-trim (buffer-string))))))
      (kill-buffer answer))))

;;;###autoload
(defun polyasm-content-p ()
  "Whether the file in this buffer is in a language of ours.
Without an answer from `polyasm-program', its name alone decides."
  (let ((language (polyasm--ask-language))
        (extension (downcase (or (file-name-extension buffer-file-name) ""))))
    (setq polyasm--detected-mode
          (if language
              (cdr (rassq (intern-soft (concat language "-mode")) polyasm--modes))
            (cdr (assoc extension polyasm--fallback-modes))))
    (and polyasm--detected-mode t)))

;;;###autoload
(defun polyasm-choose-mode ()
  "Turn on the mode that `polyasm-content-p' has found."
  (funcall polyasm--detected-mode))

;;;###autoload
(progn
  (defun polyasm--may-be-ours-p ()
    "Whether this buffer's content could make its file ours.
It could if the file ends in .asm or .a, if Emacs has no mode for it but
`text-mode', or if it may have a directive.  Other files need not load
this library."
    (let ((case-fold-search t))
      (and buffer-file-name
           (or (string-match-p "\\.a\\(?:sm\\)?\\'" buffer-file-name)
               (memq (assoc-default buffer-file-name auto-mode-alist #'string-match-p)
                     '(nil text-mode))
               (save-excursion
                 (goto-char (point-min))
                 (search-forward "polyasm:" (line-end-position 5) t))))))
  (add-to-list 'magic-mode-alist
               (cons (lambda () (and (polyasm--may-be-ours-p) (polyasm-content-p)))
                     #'polyasm-choose-mode))
  ;; The names are those of editors/languages.json.
  (dolist (entry '(("\\.a36\\'" . dauug36-mode)
                   ("\\.nuvm\\'" . nuvm-mode)
                   ("\\.\\(?:wsa\\|nsa\\|wsasm\\|wsm\\)\\'" . wsa-mode)))
    (add-to-list 'auto-mode-alist entry)))

;;;; The language server

(defvar eglot-server-programs)
(declare-function eglot-current-server "ext:eglot")
(declare-function eglot--TextDocumentIdentifier "ext:eglot")
(declare-function jsonrpc-request "jsonrpc")

(defun polyasm--contact (&rest _)
  "Return the server's command line, for `eglot-server-programs'."
  (polyasm--command "--stdio"))

(with-eval-after-load 'eglot
  ;; Eglot names the language once for each entry, so the modes cannot share one.
  (dolist (entry polyasm--modes)
    (add-to-list 'eglot-server-programs (cons (cdr entry) #'polyasm--contact))))

(defun polyasm--server ()
  "Return the server of this buffer, or nil."
  (and (featurep 'eglot) (eglot-current-server)))

(defun polyasm--document-info (server)
  "Ask SERVER how it reads this buffer; return a plist, or nil if it is not open."
  (jsonrpc-request server :polyasm/documentInfo
                   (list :textDocument (eglot--TextDocumentIdentifier))))

;;;###autoload
(defun polyasm-info ()
  "Show the dialect and flavour that the server chose for this buffer, and why."
  (interactive)
  (let* ((server (or (polyasm--server)
                     (user-error "No server runs for this buffer; start one with M-x eglot")))
         (info (or (polyasm--document-info server)
                   (user-error "This buffer is not open in the server"))))
    (message "Dialect: %s (%s)%s%s"
             (or (plist-get info :dialect) "none") (plist-get info :dialectReason)
             (if-let* ((flavour (plist-get info :flavour)))
                 (format "\nFlavour: %s (%s)" flavour (plist-get info :flavourReason))
               "")
             (if-let* ((file (plist-get info :configurationFile)))
                 (concat "\nConfiguration: " file)
               ""))))

;;;; Running a program

(declare-function project-root "project")

(defun polyasm--run-command ()
  "Return the shell command that runs this buffer's file."
  (let* ((info (when-let* ((server (polyasm--server))) (polyasm--document-info server)))
         (command (apply #'polyasm--command
                         `("run"
                           ;; The command line knows nothing of the editor's settings.
                           ,@(when (eq (plist-get info :flavourFromEditor) t)
                               (list "--flavour" (plist-get info :flavour)))
                           "--" ,(file-local-name buffer-file-name))))
         (program (or (executable-find (car command))
                      (user-error "%s was not found; set `polyasm-program'" (car command)))))
    (mapconcat #'shell-quote-argument (cons program (cdr command)) " ")))

;;;###autoload
(defun polyasm-run ()
  "Save this Whitespace program, and run it in a Comint buffer that takes input."
  (interactive)
  (unless (or (derived-mode-p 'wsa-mode) (string-suffix-p ".ws" (or buffer-file-name "")))
    (user-error "Only Whitespace and its assembly can be run"))
  (save-buffer)
  ;; The program is read from the disk, with all that it includes.
  (save-some-buffers nil (lambda () (derived-mode-p 'wsa-mode)))
  (let ((command (polyasm--run-command))
        ;; Includes are sought there too.
        (default-directory (if-let* ((project (project-current)))
                               (project-root project)
                             default-directory)))
    (pop-to-buffer (compilation-start command t (lambda (_) "*polyasm-run*")))
    (goto-char (point-max))))

;;;; Debugging a program

(defvar dape-configs)

(with-eval-after-load 'dape
  ;; Dape evaluates the symbols and forms when a session starts.
  (unless (assq 'polyasm dape-configs)
    (push '(polyasm modes (wsa-mode)
                    ensure dape-ensure-command
                    command (car (polyasm--command))
                    command-args (cdr (polyasm--command "debug"))
                    command-cwd dape-command-cwd
                    :type "polyasm"
                    :request "launch"
                    :program dape-buffer-default)
          dape-configs)))

(provide 'polyasm)

;;; polyasm.el ends here
