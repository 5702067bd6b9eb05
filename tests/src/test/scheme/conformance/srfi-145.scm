(import (scheme base) (srfi 145) (tagalong-test check))

(check '(b) (assume (memq 'b '(a b)) (error "the message is not evaluated")))
(check-error "the assumption is false: (< 2 1) \"why\" 3" (assume (< 2 1) "why" (+ 1 2)))

(check-report)
