;; SRFI 146: mappings. They are persistent, so a name with `!` is the same procedure as without.
(define-library (srfi 146)
  (export comparator? mapping mapping-unfold mapping? mapping-contains? mapping-empty?
          mapping-disjoint? mapping-ref mapping-ref/default mapping-key-comparator mapping-size
          mapping-find mapping-count mapping-any? mapping-every? mapping-keys mapping-values
          mapping-entries mapping-map mapping-map->list mapping-for-each mapping-fold mapping-copy
          mapping->alist alist->mapping alist->mapping! mapping=? mapping<? mapping>? mapping<=?
          mapping>=? make-mapping-comparator mapping-comparator mapping-adjoin mapping-set
          mapping-replace mapping-delete mapping-delete-all mapping-intern mapping-update
          mapping-update/default mapping-pop mapping-search mapping-filter mapping-remove
          mapping-partition mapping-union mapping-intersection mapping-difference mapping-xor
          mapping-min-key mapping-max-key mapping-min-value mapping-max-value mapping-min-entry
          mapping-max-entry mapping-key-predecessor mapping-key-successor mapping-catenate
          mapping-catenate! mapping-fold/reverse mapping-range= mapping-range< mapping-range>
          mapping-range<= mapping-range>= mapping-split (rename mapping-adjoin mapping-adjoin!)
          (rename mapping-set mapping-set!) (rename mapping-replace mapping-replace!)
          (rename mapping-delete mapping-delete!) (rename mapping-delete-all mapping-delete-all!)
          (rename mapping-intern mapping-intern!) (rename mapping-update mapping-update!)
          (rename mapping-update/default mapping-update!/default)
          (rename mapping-pop mapping-pop!) (rename mapping-search mapping-search!)
          (rename mapping-filter mapping-filter!) (rename mapping-remove mapping-remove!)
          (rename mapping-partition mapping-partition!) (rename mapping-union mapping-union!)
          (rename mapping-intersection mapping-intersection!)
          (rename mapping-difference mapping-difference!) (rename mapping-xor mapping-xor!)
          (rename mapping-range= mapping-range=!) (rename mapping-range< mapping-range<!)
          (rename mapping-range> mapping-range>!) (rename mapping-range<= mapping-range<=!)
          (rename mapping-range>= mapping-range>=!) (rename mapping-split mapping-split!)
          (rename mapping mapping/ordered) (rename mapping-unfold mapping-unfold/ordered)
          (rename alist->mapping alist->mapping/ordered)
          (rename alist->mapping! alist->mapping/ordered!)
          (rename mapping-map mapping-map/monotone) (rename mapping-map mapping-map/monotone!))
  (import (tagalong system) (srfi 128))
  (include "argument-checks.scm" "optional-arguments.scm" "146/tree.scm" "146/ordered.scm"
           "146/common.scm"))
