;; Follows a program on another Scheme system. The Java half is ExternalProcess.
;; Reads a number of calls, makes them, and answers with the last result.
(let tagalong-serve ()
  (let ((times (read)))
    (if (not (eof-object? times))
        (let loop ((done 0) (result #f))
          (if (< done times)
              (loop (+ done 1) (run))
              (begin
                (newline)
                (display "tagalong-result ")
                (write result)
                (newline)
                (flush-output-port (current-output-port))
                (tagalong-serve)))))))
