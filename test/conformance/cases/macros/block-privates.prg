// A PRIVATE that a macro's block creates ends with the block, unless SET MACRO BLOCK VARS was on when it was made.
PROCEDURE Main()
   LOCAL bOff := &( "{|| nOff := 1 }" ), bOn, bOwn, bLate := &( "{|| nLate := 1 }" ), oError
   ? Set( _SET_MACROBLOCKVARS )
   SET MACRO BLOCK VARS ON
   ? Set( _SET_MACROBLOCKVARS )
   bOn := &( "{|| M->nOn := 2 }" )
   bOwn := &( "{|| nOwn := 3 }" )
   ? Set( _SET_MACROBLOCKVARS, .F., bOwn ), Set( _SET_MACROBLOCKVARS )
   SET MACRO BLOCK VARS CLIPPER
   ? Set( _SET_MACROBLOCKVARS, .T., bLate ), Set( _SET_MACROBLOCKVARS )
   ? Eval( bOff ), Eval( bOn ), Eval( bOwn ), Eval( bLate )
   ? Type( "nOff" ), Type( "nOn" ), Type( "nOwn" ), Type( "nLate" )
   TRY
      Set( _SET_MACROBLOCKVARS, .T., {|| NIL } )
   CATCH oError
      ? oError:subCode, oError:description, oError:operation
   END
   RETURN
