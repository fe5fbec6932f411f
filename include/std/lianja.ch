// LianjaScript's own commands. SQL and the statements of the language are in the grammar.

#command OPEN DATABASE <(name)> [<ex:EXCLUSIVE>] [<sh:SHARED>] [<ro:NOUPDATE>] => ;
   @@openDatabase( <(name)>, exclusive => <.ex.>, shared => <.sh.>, readOnly => <.ro.> )
#command CLOSE DATABASES [ALL] => @@closeDatabase()
#command SET DATABASE TO <(name)> => OPEN DATABASE <name>
#command CLOSE TABLES [ALL]    => dbCloseAll()

#command USE <(name)> [IN <(area)>] [ALIAS <(alias)>] [ORDER <(order)>] [ORDER TAG <(tag)>] [<new:NEW>] ;
      [<current:CURRENT>] [<ex:EXCLUSIVE>] [<sh:SHARED>] [<ro:NOUPDATE,READONLY>] [AGAIN] [VIA <driver>] ;
      [INDEX <(index)> [, <(indexN)>]] => ;
   @@useTable( <(name)>, area => <(area)>, alias => <(alias)>, order => <(order)> <(tag)>, newArea => <.new.>, ;
      current => <.current.>, exclusive => <.ex.>, shared => <.sh.>, readOnly => <.ro.>, via => <driver>, ;
      index => { <(index)> [, <(indexN)>] } )
#command USE IN <(area)> => @@closeTable( <(area)> )

#command SET ORDER TO <!tag!> => @@setOrder( <(tag)> )
#command SET ORDER TO [TAG] <(tag)> IN <(area)> => ( <(area)> )->( @@setOrder( <(tag)> ) )
#command SET NEAR <*state*> => SET SOFTSEEK <state>
#command FLUSH              => dbCommitAll()

#command <verb:LIST,DISPLAY> FIELDS <*rest*> => <verb> <rest>
#command LIST [<off:OFF>] [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@listRecords( @@allFields(), off => <.off.>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )
#command DISPLAY [<off:OFF>] [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [<all:ALL>] => ;
   @@displayRecords( @@allFields(), off => <.off.>, all => <.all.>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

// Where a macro stands for words, and would be taken for one value. The grammar sees to the lines that match no rule.
#command USE <text:&>                         => @@useText( <(text)> )
#command SET ORDER TO <tag:&>                 => @@setOrder( <(tag)> )
#command <verb:GO,GOTO,LIST,DISPLAY> <text:&> => @@macroCommand( <"verb"> + " " + <(text)> )
#command __SCAN [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@startScan( for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

// All the fields of a REPLACE are one change, so that a rule or a trigger sees them together.
#command REPLACE [<field> WITH <value> [, <fieldN> WITH <valueN>]] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@forEachRecord( {|| @@replaceFields( {|| _FIELD-><field> := <value> [, _FIELD-><fieldN> := <valueN>] } ) }, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )
#command REPLACE <field> WITH <value> [, <fieldN> WITH <valueN>] => ;
   @@replaceFields( {|| _FIELD-><field> := <value> [, _FIELD-><fieldN> := <valueN>] } )

#command APPEND BLANK IN <(area)> => ( <(area)> )->( dbAppend() )
#command SKIP [<count>] IN <(area)> => ( <(area)> )->( dbSkip( <count> ) )
#command <go:GO,GOTO> <record> IN <(area)> => ( <(area)> )->( dbGoto( <record> ) )
#command <go:GO,GOTO> TOP IN <(area)>      => ( <(area)> )->( dbGoTop() )
#command <go:GO,GOTO> BOTTOM IN <(area)>   => ( <(area)> )->( dbGoBottom() )
#command SEEK <key> IN <(area)> => ( <(area)> )->( dbSeek( <key> ) )
#command DELETE IN <(area)>     => ( <(area)> )->( dbDelete() )
#command RECALL IN <(area)>     => ( <(area)> )->( dbRecall() )
#command ZAP IN <(area)>        => ( <(area)> )->( __dbZap() )
#command REPLACE <field> WITH <value> [, <fieldN> WITH <valueN>] IN <(area)> => ;
   ( <(area)> )->( @@replaceFields( {|| _FIELD-><field> := <value> [, _FIELD-><fieldN> := <valueN>] } ) )

#command CALCULATE [<total> [, <totalN>]] [TO <name> [, <nameN>]] [FOR <for>] [WHILE <while>] [ALL] => ;
   <name> := @@calculate( <"total">, for => <{for}>, while => <{while}> ) ;
   [; <nameN> := @@calculate( <"totalN">, for => <{for}>, while => <{while}> )]

#command SAVE RECORDVIEW    => @@saveRecordView()
#command RESTORE RECORDVIEW => @@restoreRecordView()

#command SCATTER [MEMO] NAME <object> [MEMO]       => <object> := @@scatter()
#command SCATTER [MEMO] NAME <object> [MEMO] BLANK => <object> := @@scatter( .T. )
#command SCATTER [MEMO] MEMVAR [MEMO]              => @@scatterMemvar()
#command SCATTER [MEMO] MEMVAR [MEMO] BLANK        => @@scatterMemvar( .T. )
#command GATHER NAME <object> [MEMO]               => @@gather( <object> )
#command GATHER MEMVAR [MEMO]                      => @@gatherMemvar()

// These functions make the array that they are given by name.
#xtranslate ALINES( <!array!>, <rest,...> ) => ALen( <array> := @@linesOfText( <rest> ) )
#xtranslate AFIELDS( <!array!> [, <area>] ) => ALen( <array> := @@structureArray( <area> ), 1 )
#xtranslate BITAND( <numbers,...> ) => hb_bitAnd( <numbers> )
#xtranslate BITOR( <numbers,...> )  => hb_bitOr( <numbers> )
#xtranslate BITXOR( <numbers,...> ) => hb_bitXor( <numbers> )

#command TEXT TO <!name!> [NOSHOW] => #pragma __stream|<name> := @@textBlock( %s )
#command TEXT TO <!name!> [NOSHOW] TEXTMERGE [NOSHOW] => #pragma __stream|<name> := @@textMerge( @@textBlock( %s ) )
#command TEXT TO PRINTER => #pragma __text|QOut( %s )|__TextRestore()|__TextSave( "PRINTER" )

#command DO ( <name> ) [WITH <args,...>] => DO &( <name> ) [WITH <args>]
#command SET LIBRARY TO <*files*> => SET PROCEDURE TO <files>
#command COMPILE <(name)>         => @@compileProgram( <(name)> )
#command CATCH TO <name> WHEN <test> => CATCH TO <name> ; IF !( <test> ) ; @@throwValue( <name> ) ; ENDIF

#command ECHO <values,...> => QQOut( <values> )
#command THROW <value>     => @@throwValue( <value> )
#command ERROR <message>   => @@throwValue( <message> )
#command SLEEP <seconds>   => hb_idleSleep( <seconds> )
#command WAIT WINDOW <message> => @@wait( <message> )
#command WAIT WINDOW <message> TIMEOUT <seconds> => QOut( <message> ) ; Inkey( <seconds> )
#command WAIT WINDOW <message> NOWAIT => QOut( <message> )
#command READ [MODAL] [<save:SAVE>] => @@readFields( save => <.save.>, getList => @GetList )
#command @ <row>, <col> GET <v> DEFAULT <value> [<clauses,...>] => ;
   IF ! IsSet( <v> ) ; <v> := <value> ; ENDIF ; @ <row>, <col> GET <v> [<clauses>]
#xtranslate COLOR <!ink!>/<!paper!>  => COLOR <"ink"> + "/" + <"paper">
#xtranslate COLOR <!ink!>+/<!paper!> => COLOR <"ink"> + "+/" + <"paper">

// No command reports its progress or asks before it overwrites a file, and strings have no escapes.
#command SET TALK OFF      =>
#command SET SAFETY OFF    =>
#command SET STRESCAPE OFF =>

#command SET PERFMETER <state:ON,OFF> => #warning SET PERFMETER is ignored: there is no performance meter

#include "std/lianja-desktop.ch"
