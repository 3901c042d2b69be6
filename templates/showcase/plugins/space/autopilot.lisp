; Flies to a station or a planet, and docks or lands there. At the console:
;
;   program load autopilot
;   alisp (fly-to "Halfway House")
;   alisp (disengage)

(declare destination #f)

(define command
  (lambda (mount name . args)
    (apply space:command (cons (space:get-command (space:get-component mount) name) args))))

(define throttle
  (lambda (speed)
    (let ((setting (space:get-setting (space:get-component "Engine") "speed")))
      (space:setting setting (min speed (cadr (space:setting setting)))))))

; A contact is the list (number name kind km bearing mark).
(define locate (lambda (which) (command "Sensor" "locate" which)))
(define km-to (lambda (contact) (list-ref contact 3)))
(define course-to (lambda (contact) (vector (list-ref contact 4) (list-ref contact 5))))

(define fly-to
  (lambda (name)
    (let ((contact (locate name)))
      (space:close-hatch)
      (cond ((space:landed) (space:launch (course-to contact)))
            ((space:docked) (space:undock)))
      (define destination (car contact))
      (string-append "Bound for " (cadr contact) "."))))

(define disengage
  (lambda ()
    (define destination #f)
    (command "Engine" "stop")))

; How many degrees the nose is from a course.
(define off-by
  (lambda (course)
    (let ((swing (abs (- (vector-ref course 0) (vector-ref (space:heading) 0))))
          (tilt (abs (- (vector-ref course 1) (vector-ref (space:heading) 1)))))
      (max tilt (min swing (- 360 swing))))))

; Stopping from speed v takes v*v/2a metres. Counting on less than full braking leaves a margin.
(define safe-speed
  (lambda (km)
    (max 50 (sqrt (* 1.4 (space:accel) 1000 (max 0 (- km 1.8)))))))

(define approach
  (lambda (contact)
    (cond ((and (< (km-to contact) 2) (<= (space:speed) 100))
           (command "Engine" (if (equal? (caddr contact) "planet") "land" "dock") destination)
           (define destination #f)
           (space:open-hatch)
           (print "We have arrived."))
          (else
           (space:desired-heading (course-to contact))
           (throttle (if (> (off-by (course-to contact)) 45) 0 (safe-speed (km-to contact))))))))

(define on-update
  (lambda ()
    (if destination
        (catch (approach (locate destination))
               (lambda (error)
                 (print (string-append "Autopilot off. " (error-message error)))
                 (disengage))))))
