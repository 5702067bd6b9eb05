;; Does next to nothing, so that its whole process shows what starting costs.
;; group: start-up

(import (scheme write))

(display 1)
