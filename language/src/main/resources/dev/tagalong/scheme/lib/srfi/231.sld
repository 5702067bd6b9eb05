;; SRFI 231: intervals and generalized arrays. Inside, a multi-index and the bounds are lists.
(define-library (srfi 231)
  (export translation? permutation? index-rotate index-first index-last index-swap
          make-interval interval? interval-dimension interval-lower-bound interval-upper-bound
          interval-width interval-lower-bounds->list interval-upper-bounds->list
          interval-lower-bounds->vector interval-upper-bounds->vector interval= interval-widths
          interval-volume interval-empty? interval-subset? interval-contains-multi-index?
          interval-projections interval-for-each interval-fold-left interval-fold-right
          interval-dilate interval-intersect interval-translate interval-permute interval-scale
          interval-cartesian-product
          make-storage-class storage-class? storage-class-getter storage-class-setter
          storage-class-checker storage-class-maker storage-class-copier storage-class-length
          storage-class-default storage-class-data? storage-class-data->body generic-storage-class
          char-storage-class s8-storage-class s16-storage-class s32-storage-class s64-storage-class
          u1-storage-class u8-storage-class u16-storage-class u32-storage-class u64-storage-class
          f8-storage-class f16-storage-class f32-storage-class f64-storage-class c64-storage-class
          c128-storage-class
          specialized-array-default-safe? specialized-array-default-mutable? make-array array?
          array-domain array-getter array-dimension mutable-array? array-setter array-freeze!
          array-empty? make-specialized-array make-specialized-array-from-data specialized-array?
          array-storage-class array-indexer array-body array-safe? array-packed? array-ref
          array-set!
          specialized-array-share specialized-array-reshape array-curry array-extract array-tile
          array-translate array-permute array-reverse array-sample array-outer-product
          array-inner-product array-map array-for-each array-fold-left array-fold-right array-reduce
          array-any array-every array-assign! array-copy array->list list->array array->list*
          list*->array array->vector vector->array vector*->array array->vector* array-stack
          array-decurry array-append array-block
          (rename array-copy array-copy!) (rename array-stack array-stack!)
          (rename array-decurry array-decurry!) (rename array-append array-append!)
          (rename array-block array-block!))
  (import (tagalong system) (srfi 160 base))
  (include "argument-checks.scm" "optional-arguments.scm" "231/indices.scm" "231/intervals.scm"
           "231/storage.scm" "231/arrays.scm" "231/views.scm" "231/sheets.scm"
           "231/traversal.scm" "231/copying.scm" "231/products.scm" "231/joining.scm"))
