;;; Areas of plane figures: a sample for `deno task grep`.

(define-module (shapes)
  #:export (area describe))

(define pi 3.141592653589793)

(define units '((metre . "m²") (foot . "ft²")))

(define (square x)
  (* x x))

#| The old definition:
   (define (square x) (expt x 2)) |#

(define (area kind . sizes)
  (case kind
    [(circle) (let ((radius (car sizes)))
                (* pi (* radius radius)))]
    [(rectangle) (let ((width (car sizes))
                       (height (cadr sizes)))
                   (* width height))]
    [else (error "Unknown figure:" kind)]))

(define (describe size unit)
  "Gives SIZE as text,
with its unit."
  (if (not (zero? size))
      (string-append (number->string size) (string #\space)
                     (cdr (assq unit units)))
      "empty"))
