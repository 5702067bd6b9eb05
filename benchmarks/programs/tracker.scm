;; Follows a fleet of boats from their radio messages, with an alpha-beta filter.
;; Floats pass through typed places: the fields of boats and tracks, and a vector
;; of errors. They also pass through mixed ones: a message is a list of a symbol,
;; an integer and readings, each of which is a float, or #f if it was lost.
;; group: float-data

(import (scheme base) (scheme inexact))

(define fleet-size 50)
(define ticks 1000)
(define tick-seconds 0.5)

(define-record-type motion
  (make-motion x y vx vy)
  motion?
  (x x-of set-x!)
  (y y-of set-y!)
  (vx vx-of set-vx!)
  (vy vy-of set-vy!))

(define (make-fleet)
  (let ((fleet (make-vector fleet-size #f)))
    (do ((id 0 (+ id 1)))
        ((= id fleet-size) fleet)
      (let ((place (inexact id)))
        (vector-set! fleet id (make-motion (+ 200.0 (* 7.0 place)) (* -3.0 place) 0.5 4.0))))))

;; Every boat steers gently towards the harbour at the origin, and so circles it.
(define (advance! m)
  (set-vx! m (- (vx-of m) (* 2e-4 tick-seconds (x-of m))))
  (set-vy! m (- (vy-of m) (* 2e-4 tick-seconds (y-of m))))
  (set-x! m (+ (x-of m) (* tick-seconds (vx-of m))))
  (set-y! m (+ (y-of m) (* tick-seconds (vy-of m)))))

(define (length-of x y)
  (sqrt (+ (* x x) (* y y))))

;; What a boat reports, given a random integer that decides the kind and the noise.
(define (message id boat dice)
  (let ((noise (* 0.01 (inexact (- (remainder dice 401) 200)))))
    (if (= (remainder dice 4) 0)
        (list 'speed id (+ (length-of (vx-of boat) (vy-of boat)) (* 0.05 noise)))
        (list 'fix
              id
              (and (> (remainder dice 13) 0) (+ (x-of boat) noise))
              (and (> (remainder dice 17) 0) (- (y-of boat) noise))))))

(define (broadcast boats tick)
  (let loop ((id 0) (dice (+ 1 (* 7919 tick))) (messages '()))
    (if (= id fleet-size)
        messages
        (let ((boat (vector-ref boats id))
              (dice (remainder (* dice 16807) 2147483647)))
          (advance! boat)
          (loop (+ id 1) dice (cons (message id boat dice) messages))))))

;; Both corrections return how far the track was from the reading.
(define (correct-position! track x y)
  (let ((dx (if x (- x (x-of track)) 0.0))
        (dy (if y (- y (y-of track)) 0.0)))
    (set-x! track (+ (x-of track) (* 0.3 dx)))
    (set-y! track (+ (y-of track) (* 0.3 dy)))
    (set-vx! track (+ (vx-of track) (* 0.05 dx)))
    (set-vy! track (+ (vy-of track) (* 0.05 dy)))
    (length-of dx dy)))

(define (correct-speed! track speed)
  (let* ((expected (length-of (vx-of track) (vy-of track)))
         (scale (+ 0.8 (* 0.2 (/ speed expected)))))
    (set-vx! track (* scale (vx-of track)))
    (set-vy! track (* scale (vy-of track)))
    (abs (- speed expected))))

(define (receive! tracks errors messages)
  (do ((rest messages (cdr rest)))
      ((null? rest))
    (let* ((kind (caar rest))
           (id (cadr (car rest)))
           (readings (cddr (car rest)))
           (track (vector-ref tracks id)))
      (advance! track)
      (let ((miss (case kind
                    ((fix) (correct-position! track (car readings) (cadr readings)))
                    (else (correct-speed! track (car readings))))))
        (vector-set! errors id (+ (vector-ref errors id) miss))))))

(define (run)
  (let ((boats (make-fleet))
        (tracks (make-fleet))
        (errors (make-vector fleet-size 0.0)))
    (do ((tick 0 (+ tick 1)))
        ((= tick ticks))
      (receive! tracks errors (broadcast boats tick)))
    (let ((result (exact (round (apply + (vector->list errors))))))
      (unless (= result 57131)
        (error "tracker: wrong result" result))
      result)))
