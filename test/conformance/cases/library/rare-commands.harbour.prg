// The commands and spellings that no other case uses.
#require "hbct"
#pragma -w0
ANNOUNCE RareCommands
MEMVAR cKey, cGone

INIT FUNCTION Early()
   ? "early"
RETURN NIL

PROCEDURE Main()
   LOCAL i

   SET EXCLUSIVE OFF
   SET BELL ON
   SET UNIQUE ON
   SET DBFLOCKSCHEME TO 2
   SET VIDEOMODE TO 3
   SET HARDCOMMIT OFF
   SET OPTIMIZE OFF
   ? Set( _SET_EXCLUSIVE ), Set( _SET_BELL ), Set( _SET_DBFLOCKSCHEME ), Set( _SET_VIDEOMODE )
   ? Set( _SET_HARDCOMMIT ), Set( _SET_OPTIMIZE )
   SET EXCLUSIV ON
   dbCreate( "words", { { "WORD", "C", 5, 0 }, { "N", "N", 1, 0 } } )
   USE words
   FOR i := 1 TO 4
      APPEND BLANK
      REPLA word WITH { "pear", "fig 1", "pear", "apple" }[ i ]
   ENDFOR
   COMM
   INDEX ON FIELD->word TO unique
   ? ordKeyCount()
   SET UNIQUE OFF
   GOTO BOTT
   ? RecNo()
   FIND fig 1
   ? RecNo()
   cKey := "app"
   FIND &cKey
   ? RecNo()
   FIND "pe"
   ? RecNo()
   CLOS INDE
   GOTO TOP
   REPLACE n WITH 7 WHILE RecNo() < 3
   GOTO TOP
   INDEX ON FIELD->word TO some WHILE FIELD->n == 7
   ? ordKeyCount(), FIELD->word

   DO CASE
   CASE .T.
      SWITCH 1
      CASE 1
         WHILE i > 0
            i--
         END WHILE
      END SWITCH
   END CASE
   CLOSE PROCEDURE
   cGone := i
   CLEAR MEMORY
   ? Type( "cGone" ), Used()
   cGone := i
   CLEAR ALL
   ? Type( "cGone" ), Used(), Select()
   CANCEL
   ? "not reached"
