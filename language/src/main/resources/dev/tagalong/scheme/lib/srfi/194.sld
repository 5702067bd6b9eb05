;; SRFI 194: generators of random data. Each keeps the source that was current when it was made.
(define-library (srfi 194)
  (export current-random-source with-random-source make-random-source-generator clamp-real-number
          make-random-integer-generator make-random-u1-generator make-random-u8-generator
          make-random-s8-generator make-random-u16-generator make-random-s16-generator
          make-random-u32-generator make-random-s32-generator make-random-u64-generator
          make-random-s64-generator make-random-real-generator make-random-rectangular-generator
          make-random-polar-generator make-random-boolean-generator make-random-char-generator
          make-random-string-generator gsampling make-bernoulli-generator make-binomial-generator
          make-categorical-generator make-normal-generator make-exponential-generator
          make-geometric-generator make-poisson-generator make-zipf-generator make-sphere-generator
          make-ellipsoid-generator make-ball-generator)
  (import (tagalong system) (srfi 27) (only (srfi 144) flexp-1 fllog1+ fl-2pi))
  (include "argument-checks.scm" "optional-arguments.scm" "194/uniform.scm" "194/distributions.scm"
           "194/geometry.scm"))
