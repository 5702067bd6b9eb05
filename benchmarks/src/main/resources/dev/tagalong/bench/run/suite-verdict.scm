;; A whole process has only its exit status with which to tell of a wrong result.
(if (tagalong-complaint) (error (tagalong-complaint)))
