;;; emacs.el --- Mends t.y and t.l through Eglot, and saves neither  -*- lexical-binding: t -*-

;; See tests/slow/editors.sh.

(require 'ert)
(require 'eglot)

(defconst editor-patience 120 "The seconds to wait for anything.")

(setq create-lockfiles nil
      eglot-confirm-server-initiated-edits nil
      eglot-connect-timeout editor-patience
      eglot-sync-connect t)
(set 'jsonrpc-default-request-timeout editor-patience)

(defun visit (file)
  "Open FILE. Eglot starts after the next command, and batch mode has none."
  (find-file file)
  (run-hooks 'post-command-hook)
  (should (eglot-current-server)))

(defun prompt-server ()
  "Make the server write something.
Emacs 28 leaves unread what came together with the answer to a
synchronous request, until more comes."
  (jsonrpc-async-request (eglot-current-server) :textDocument/documentSymbol
                         (list :textDocument (eglot--TextDocumentIdentifier))
                         :success-fn #'ignore))

(defun wait-for (condition)
  "Return the first value of CONDITION that is not nil."
  (eglot--signal-textDocument/didChange)
  (with-timeout (editor-patience (error "Timed out with %S"
                                        (mapcar #'flymake-diagnostic-text (flymake-diagnostics))))
    (let (value)
      (while (progn (flymake-start) (not (setq value (funcall condition))))
        (unless (accept-process-output nil 0.2)
          (prompt-server)))
      value)))

(defun go-to-diagnostic (text marked)
  "Move to the diagnostic that says TEXT and marks MARKED.
A stale one may say the same, but marks other text."
  (let ((fits (lambda (each)
                (and (string-search text (flymake-diagnostic-text each))
                     (equal marked (buffer-substring (flymake-diagnostic-beg each)
                                                     (flymake-diagnostic-end each)))))))
    (goto-char (flymake-diagnostic-beg
                (wait-for (lambda () (seq-find fits (flymake-diagnostics))))))))

(defun go-to (text)
  "Send the edits, as an idle moment would, and move to the start of TEXT."
  (eglot--signal-textDocument/didChange)
  (goto-char (point-min))
  (search-forward text)
  (goto-char (match-beginning 0)))

(defun apply-quick-fix ()
  "Choose the first quick fix at the point."
  (let ((completing-read-function (lambda (_prompt choices &rest _) (caar choices))))
    (eglot-code-actions (point) (point) "quickfix" t)))

(defun hover ()
  "Return what ElDoc is given for the point."
  (let (text)
    (eglot-hover-eldoc-function (lambda (given &rest _) (setq text given)))
    (wait-for (lambda () text))))

(ert-deftest grammar ()
  (visit "t.y")
  (go-to-diagnostic "did you mean 'stmt'?" "stmtt")
  (apply-quick-fix)
  (go-to "stmt | X")
  (should (string-search "shortest sentence: X" (hover)))
  (should (= (length (xref-backend-references 'eglot "stmt")) 5))
  (eglot-rename "s")
  (go-to "s: IF s | IF s ELSE s\n    | \"😀é\" s | X;")
  (go-to "X;")
  (let ((definition (car (xref-backend-definitions 'eglot "X"))))
    (should (= (xref-location-line (xref-item-location definition)) 1)))
  (should (member "ELSE" (flatten-tree (eglot-imenu))))
  (go-to-diagnostic "fix (" "IF s")
  (apply-quick-fix)
  (wait-for (lambda () (null (flymake-diagnostics))))
  (eglot-shutdown (eglot-current-server) nil editor-patience))

(ert-deftest scanner ()
  (visit "t.l")
  (go-to-diagnostic "did you mean 'DIGIT'?" "{DIGT}")
  (go-to "IGT")
  (should (equal (all-completions "D" (nth 2 (eglot-completion-at-point))) '("DIGIT")))
  (apply-quick-fix)
  (wait-for (lambda () (null (flymake-diagnostics))))
  (go-to "+")
  (should (string-search "shortest match: \"😀0\"" (hover)))
  (eglot-shutdown (eglot-current-server) nil editor-patience))

(ert-run-tests-batch-and-exit)
