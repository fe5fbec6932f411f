// Forms that the manuals do not show, but the compiler takes.
MEMVAR cSaved, cWord

PROCEDURE Main()
   dbCreate( "t", { { "A", "C", 2, 0 }, { "B", "N", 2, 0 } }, , .T. )
   APPE BLAN
   REPL a WITH "z", b WITH 1
   INDEX ON FIELD->a TO ia
   INDEX ON FIELD->b TO ib
   SET INDEX TO ia ib
   ? IndexKey( 1 ), IndexKey( 2 )
   SET INDEX TO ib
   SET INDEX TO ia ADDITIVE
   ? IndexKey( 1 ), IndexKey( 2 )
   USE t INDEX ib ALIAS other INDEX ia
   ? Alias(), IndexKey( 1 ), IndexKey( 2 )

   COPY TO one EXTENDED
   COPY TO two FIELDS b STRUCTURE
   COPY STRU TO three EXTE
   COPY TO comma.txt DELIMITED WITH ,
   ? MemoRead( "comma.txt" )
   AEval( { "one", "two", "three" }, {| cName | dbUseArea( , , cName ), QOut( FieldName( 1 ), LastRec() ) } )

   cSaved := "kept"
   SAVE TO saved
   cSaved := "lost"
   RESTORE ADDITIVE FROM saved
   ? cSaved

   cWord := "two"
   RUN printf one,&cWord,three > ran.txt
   IF File( "ran.txt" )
      ? MemoRead( "ran.txt" )
   ENDIF(of the file)
   DO WHILE .F.
   ENDDO -- never runs

   cWord := "{ 1, 2 }"
   FOR EACH cSaved IN &cWord
      ? cSaved
   NEXT
   cWord := "@!"
   SET DEVICE TO PRINTER
   SET PRINTER TO said.txt
   @ 0, 0 SAY "text" PICTURE @cWord
   SET PRINTER TO
   ? MemoRead( "said.txt" )
