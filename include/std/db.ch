// Tables, indexes and the commands that work on many records. A later rule is tried before an earlier one.

// Opening and closing

#command USE => dbCloseArea()
#command USE <(name)> [<head,...>] INDEX <(first),...> [<part,...>] INDEX <(second),...> [<*tail*>] => ;
   USE <name> [<head>] INDEX <first>, <second> [<part>] [<tail>]
#command USE <(name)> [VIA <driver>] [ALIAS <(alias)>] [<new:NEW>] [<ex:EXCLUSIVE>] [<sh:SHARED>] ;
      [<ro:READONLY>] [CODEPAGE <page>] [CONNECTION <link>] [INDEX <(index)> [, <(indexN)>]] => ;
   @@use( <(name)>, via => <driver>, alias => <(alias)>, index => { <(index)> [, <(indexN)>] }, newArea => <.new.>, ;
      exclusive => <.ex.>, shared => <.sh.>, readOnly => <.ro.>, codePage => <page> )

#command SELECT <area>                 => @@select( <(area)> )
#command SELECT <fn>( [<list,...>] )   => @@select( <fn>( <list> ) )

#command CLOSE <alias>   => <alias>->( dbCloseArea() )
#command CLOSE           => dbCloseArea()
#command CLOSE DATABASES => dbCloseAll()
#command CLOSE INDEXES   => ordListClear()
#command CLOSE ALTERNATE => @@setAlternateTo()
#command CLOSE PROCEDURE =>
#command CLOSE ALL       => dbCloseAll()
#command CLEAR ALL       => dbCloseAll() ; CLEAR MEMORY ; CLEAR GETS ; SET ALTERNATE OFF ; CLOSE ALTERNATE

#command CREATE <(name)> [FROM <(from)>] [VIA <driver>] [ALIAS <(alias)>] [<new:NEW>] [CODEPAGE <page>] ;
      [CONNECTION <link>] => ;
   @@createTable( <(name)>, from => <(from)>, via => <driver>, alias => <(alias)>, newArea => <.new.>, ;
      codePage => <page> )

// Moving

#command GO <record>     => dbGoto( <record> )
#command GOTO <record>   => dbGoto( <record> )
#command GO TOP          => dbGoTop()
#command GOTO TOP        => dbGoTop()
#command GO BOTTOM       => dbGoBottom()
#command GOTO BOTTOM     => dbGoBottom()

#command SKIP                       => dbSkip()
#command SKIP <count>               => dbSkip( <count> )
#command SKIP ALIAS <alias>         => <alias>->( dbSkip() )
#command SKIP <count> ALIAS <alias> => <alias>->( dbSkip( <count> ) )

#command SEEK <key>                   => dbSeek( <key> )
#command SEEK <key> SOFTSEEK          => dbSeek( <key>, .T. )
#command SEEK <key> LAST              => dbSeek( <key>, , .T. )
#command SEEK <key> SOFTSEEK LAST     => dbSeek( <key>, .T., .T. )
#command SEEK <key> LAST SOFTSEEK     => dbSeek( <key>, .T., .T. )
#command FIND <*text*>                => dbSeek( <(text)> )
#command FIND := <value>              => ( find := <value> )
#command FIND = <value>               => ( find := <value> )

#command LOCATE [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@locate( for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )
#command CONTINUE => __dbContinue()

#command SET FILTER TO               => dbClearFilter()
#command SET FILTER TO <condition>   => dbSetFilter( <{condition}>, <"condition"> )
#command SET FILTER TO <text:&>      => @@setFilterText( <(text)> )

#command SET RELATION TO => dbClearRelation()
#command SET RELATION [<add:ADDITIVE>] TO <key> INTO <(alias)> [<scoped:SCOPED>] ;
      [, [TO] <keyN> INTO <(aliasN)> [<scopedN:SCOPED>]] [<addLast:ADDITIVE>] => ;
   @@setRelation( <(alias)>, <{key}>, <"key">, additive => <.add.>, additive => <.addLast.>, scoped => <.scoped.> ) ;
   [; @@setRelation( <(aliasN)>, <{keyN}>, <"keyN">, additive => .T., scoped => <.scopedN.> )]

// Changing records

#command APPEND BLANK => dbAppend()
#command UNLOCK       => dbUnlock()
#command UNLOCK ALL   => dbUnlockAll()
#command COMMIT       => dbCommitAll()
#command PACK         => __dbPack()
#command ZAP          => __dbZap()

#command REPLACE [<field> WITH <value> [, <fieldN> WITH <valueN>]] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@forEachRecord( {|| _FIELD-><field> := <value> [, _FIELD-><fieldN> := <valueN>] }, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )
#command REPLACE <field> WITH <value> [, <fieldN> WITH <valueN>] => ;
   _FIELD-><field> := <value> [; _FIELD-><fieldN> := <valueN>]

#command DELETE [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@deleteRecords( for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )
#command RECALL [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@recallRecords( for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )
#command DELETE => dbDelete()
#command RECALL => dbRecall()

// Counting

#command COUNT [TO <count>] [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   <count> := @@countRecords( for => <{for}>, while => <{while}>, next => <next>, record => <record>, ;
      rest => <.rest.> )

#command SUM [<value> [, <valueN>] TO <sum> [, <sumN>]] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   <sum> := [<sumN> := ] 0 ; ;
   @@forEachRecord( {|| <sum> := <sum> + <value> [, <sumN> := <sumN> + <valueN>] }, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

#command AVERAGE [<value> [, <valueN>] TO <mean> [, <meanN>]] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   <mean> := [<meanN> := ] 0 ; ;
   @@averageRecords( {|| <mean> := <mean> + <value> [, <meanN> := <meanN> + <valueN>] }, ;
      {| nRecords | <mean> := <mean> / nRecords [, <meanN> := <meanN> / nRecords] }, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

// From one table to another, or to text

#command COPY [TO <(name)>] [FIELDS <fields,...>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] ;
      [VIA <driver>] [CODEPAGE <page>] [CONNECTION <link>] [<sdf:SDF>] [<delimited:DELIMITED> [WITH <(with)>] [WITH ,]] => ;
   @@copyTo( <(name)>, fields => { <(fields)> }, sdf => <.sdf.>, delimited => <.delimited.>, with => <(with)>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.>, ;
      via => <driver>, codePage => <page> )

#command APPEND [FROM <(name)>] [FIELDS <fields,...>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] ;
      [VIA <driver>] [CODEPAGE <page>] [CONNECTION <link>] [<sdf:SDF>] [<delimited:DELIMITED> [WITH <(with)>] [WITH ,]] => ;
   @@appendFrom( <(name)>, fields => { <(fields)> }, sdf => <.sdf.>, delimited => <.delimited.>, with => <(with)>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.>, ;
      via => <driver>, codePage => <page> )

#command COPY [TO <(name)>] [FIELDS <fields,...>] STRUCTURE [TO <(nameLast)>] [FIELDS <fieldsLast,...>] => ;
   @@copyStructure( <(name)> <(nameLast)>, fields => { <(fields)> <(fieldsLast)> } )
#command COPY [TO <(name)>] [STRUCTURE] EXTENDED [STRUCTURE] [TO <(nameLast)>] => __dbCopyXStruct( <(name)> <(nameLast)> )

#command SORT [TO <(name)>] [ON <keys,...>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] ;
      [VIA <driver>] [CODEPAGE <page>] [CONNECTION <link>] => ;
   @@sortTo( <(name)>, { <(keys)> }, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.>, ;
      via => <driver>, codePage => <page> )

#command TOTAL [TO <(name)>] [ON <key>] [FIELDS <fields,...>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] ;
      [VIA <driver>] [CODEPAGE <page>] [CONNECTION <link>] => ;
   @@totalTo( <(name)>, on => <{key}>, fields => { <(fields)> }, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.>, ;
      via => <driver>, codePage => <page> )

#command JOIN [WITH <(alias)>] [TO <(name)>] [FIELDS <fields,...>] [FOR <for>] [VIA <driver>] => ;
   @@joinWith( <(alias)>, <(name)>, fields => { <(fields)> }, for => <{for}>, via => <driver> )

#command UPDATE [FROM <(alias)>] [ON <key>] [<random:RANDOM>] ;
      [REPLACE <field> WITH <value> [, <fieldN> WITH <valueN>]] => ;
   @@updateFrom( <(alias)>, <{key}>, {|| _FIELD-><field> := <value> [, _FIELD-><fieldN> := <valueN>] }, ;
      random => <.random.> )

// Listings

#command LIST [<columns,...>] [<off:OFF>] [<printer:TO PRINTER>] [TO FILE <(file)>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@listRecords( { <{columns}> }, off => <.off.>, toPrinter => <.printer.>, toFile => <(file)>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

#command DISPLAY [<columns,...>] [<off:OFF>] [<printer:TO PRINTER>] [TO FILE <(file)>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [<all:ALL>] => ;
   @@displayRecords( { <{columns}> }, off => <.off.>, toPrinter => <.printer.>, toFile => <(file)>, all => <.all.>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

#command REPORT FORM <(form)> [HEADING <heading>] [<plain:PLAIN>] [<noEject:NOEJECT>] [<summary:SUMMARY>] ;
      [<quiet:NOCONSOLE>] [<printer:TO PRINTER>] [TO FILE <(file)>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@reportForm( <(form)>, heading => <heading>, plain => <.plain.>, noEject => <.noEject.>, ;
      summary => <.summary.>, noConsole => <.quiet.>, toPrinter => <.printer.>, toFile => <(file)>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

#command LABEL FORM <(form)> [<sample:SAMPLE>] [<quiet:NOCONSOLE>] [<printer:TO PRINTER>] [TO FILE <(file)>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] => ;
   @@labelForm( <(form)>, sample => <.sample.>, noConsole => <.quiet.>, toPrinter => <.printer.>, toFile => <(file)>, ;
      for => <{for}>, while => <{while}>, next => <next>, record => <record>, rest => <.rest.> )

// Indexes

#command INDEX ON <key> [TAG <(tag)>] [TO <(bag)>] [IN <(bagIn)>] ;
      [FOR <for>] [WHILE <while>] [NEXT <next>] [RECORD <record>] [<rest:REST>] [ALL] ;
      [EVAL <eval>] [EVERY <every>] [<unique:UNIQUE>] [ASCENDING] [<descending:DESCENDING>] ;
      [<current:USECURRENT>] [<additive:ADDITIVE>] [<custom:CUSTOM>] [NOOPTIMIZE] ;
      [<temporary:MEMORY,TEMPORARY>] [<filter:USEFILTER>] [<exclusive:EXCLUSIVE>] => ;
   @@indexOn( <"key">, <{key}>, tag => <(tag)>, to => <(bag)> <(bagIn)>, for => <{for}>, forText => <"for">, ;
      while => <{while}>, next => <next>, record => <record>, rest => <.rest.>, eval => <{eval}>, every => <every>, ;
      unique => <.unique.>, descending => <.descending.>, useCurrent => <.current.>, additive => <.additive.>, ;
      custom => <.custom.>, temporary => <.temporary.>, useFilter => <.filter.>, exclusive => <.exclusive.> )

#command REINDEX [EVAL <eval>] [EVERY <every>] [NOOPTIMIZE] => @@reindex( eval => <{eval}>, every => <every> )

// The commas may be left out.
#command SET INDEX TO <(bag)> [<additive:ADDITIVE>] [, <(bagN)>] [<(bagN)>] => ;
   @@setIndex( { <(bag)> [, <(bagN)>] }, additive => <.additive.> )
#command SET INDEX TO [<(bag)> [, <(bagN)>]] [<additive:ADDITIVE>] => ;
   @@setIndex( { <(bag)> [, <(bagN)>] }, additive => <.additive.> )
#command SET INDEX TO => ordListClear()

#command SET ORDER TO <order> [IN <(bag)>]     => ordSetFocus( <order> [, <(bag)>] )
#command SET ORDER TO TAG <(tag)> [IN <(bag)>] => ordSetFocus( <(tag)> [, <(bag)>] )
#command SET ORDER TO                          => ordSetFocus( 0 )

#command DELETE TAG <(tag)> [IN <(bag)>] [, <(tagN)> [IN <(bagN)>]] => ;
   ordDestroy( <(tag)>, <(bag)> ) [; ordDestroy( <(tagN)>, <(bagN)> )]

#command SET SCOPETOP TO               => ordScope( 0, NIL )
#command SET SCOPETOP TO <top>         => ordScope( 0, <top> )
#command SET SCOPEBOTTOM TO            => ordScope( 1, NIL )
#command SET SCOPEBOTTOM TO <bottom>   => ordScope( 1, <bottom> )
#command SET SCOPE TO                  => @@setScope()
#command SET SCOPE TO <top>            => @@setScope( <top> )
#command SET SCOPE TO <top>, <bottom>  => @@setScope( <top>, <bottom> )
#command SET SCOPE TO <top>,           => ordScope( 0, <top> )
#command SET SCOPE TO , <bottom>       => ordScope( 1, <bottom> )
#command SET DESCENDING ON             => ordDescend( , , .T. )
#command SET DESCENDING OFF            => ordDescend( , , .F. )
