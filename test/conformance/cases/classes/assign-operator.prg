// Assigning to a variable that holds an object with a := operator stores the operator's result.
#include "hbclass.ch"
MEMVAR oShared
STATIC s_oKept

PROCEDURE Main()
   LOCAL oLocal := Gauge(), aList := { Gauge() }, oLate, n := 1
   oShared := Gauge()
   s_oKept := Gauge()
   oLocal := 5
   s_oKept := 6
   oShared := 7
   aList[ 1 ] := 8
   n := n + 1
   ? oLocal:level, s_oKept:level, oShared:level, aList[ 1 ], n
   IF n > 1
      oLate := Gauge()
   ENDIF
   oLate := Gauge()
   ? ValType( oLate:level )
   oLocal := "drop"
   ? oLocal
   RETURN

CLASS Gauge
   VAR level INIT 0
   OPERATOR ":=" ARG x INLINE ( ::level := x, iif( ValType( x ) == "C", "dropped", Self ) )
ENDCLASS
