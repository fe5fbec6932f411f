// The screen, keyboard, GET and menu commands. Of two rules that match, the later one wins.

#command CLS          => @@cls()
#command CLEAR SCREEN => @@cls()
#command CLEAR        => @@cls() ; @@clearGets( getList => @GetList )
#command CLEAR GETS   => @@clearGets( getList => @GetList )

#command SAVE SCREEN              => @@keepScreen()
#command SAVE SCREEN TO <v>       => <v> := @@saveScreen()
#command RESTORE SCREEN           => @@restoreScreen()
#command RESTORE SCREEN FROM <c>  => @@restoreScreen( <c> )

#command SET COLOR TO [<*spec*>]  => @@setColor( #<spec> )
#command SET COLOR TO ( <c> )     => @@setColor( <c> )
#command SET COLOUR TO [<*spec*>] => SET COLOR TO [<spec>]
#command SET CURSOR <x:ON,OFF,&>  => @@showCursor( <(x)> )
#command SET CURSOR ON            => @@showCursor( .T. )
#command SET CURSOR OFF           => @@showCursor( .F. )
#command SET CURSOR ( <x> )       => @@showCursor( <x> )

// Tried last: other spellings, repeated clauses, and those for graphical screens, which do nothing on text.
#command @ [<head,...>] COLOUR [<tail,...>] => @ [<head>] COLOR [<tail>]
#command @ [<head,...>] COLOR <first> COLOR <second> [<tail,...>] => @ [<head>] COLOR <first> [<tail>]
#command @ [<head,...>] GET [<part,...>] COLOR <first> COLOR <second> [<tail,...>] => ;
   @ [<head>] GET [<part>] COLOR <second> [<tail>]
#command @ [<head,...>] SIZE X <x> Y <y> [<tail,...>]   => @ [<head>] [<tail>]
#command @ [<head,...>] CAPOFF X <x> Y <y> [<tail,...>] => @ [<head>] [<tail>]
#command @ [<head,...>] BMPOFF X <x> Y <y> [<tail,...>] => @ [<head>] [<tail>]
#command @ [<head,...>] BITMAPS <names> [<tail,...>]    => @ [<head>] [<tail>]
#command @ <row>, <col> SAY <x> [<clauses,...>] GET <v> CHECKBOX [<tail,...>] => ;
   @ <row>, <col> SAY <x> [<clauses>] ; @ Row(), Col() + 1 GET <v> CHECKBOX [<tail>]

#command @ <row>, <col>                       => @@clearLine( <row>, <col> )
#command @ <t>, <l> CLEAR                     => @@clearArea( <t>, <l> )
#command @ <t>, <l> CLEAR TO <b>, <r>         => @@clearArea( <t>, <l>, <b>, <r> )
#command @ <t>, <l> TO <b>, <r> [COLOR <c>]   => @@dispBox( <t>, <l>, <b>, <r>, 1 [, <c>] )
#command @ <t>, <l> TO <b>, <r> [COLOR <c>] DOUBLE [DOUBLE] [COLOR <d>] => ;
   @@dispBox( <t>, <l>, <b>, <r>, 2 [, <c>] [, <d>] )
#command @ <t>, <l>, <b>, <r> BOX <frame> [COLOR <c>] => @@dispBox( <t>, <l>, <b>, <r>, <frame> [, <c>] )

#command @ <row>, <col> SAY <x> [PICTURE <p>] [COLOR <c>] => ;
   @@say( <row>, <col>, <x>, picture => <p>, color => <c> )

#command KEYBOARD <keys>          => @@keyboard( <keys> )
#command CLEAR TYPEAHEAD          => @@clearTypeahead()
#command SET TYPEAHEAD TO <size>  => @@resizeTypeahead( <size> )
#command SET KEY <key> [TO]       => @@clearKey( <key> )
#command SET KEY <key> TO <proc>  => @@setKey( <key>, {| cProc, nLine, cVar | <proc>( cProc, nLine, cVar ) } )
#command SET KEY <key> TO <proc>( [<args,...>] ) => SET KEY <key> TO <proc>
#command SET KEY <key> TO <proc:&> => @@setKeyByName( <key>, <(proc)> )
#command SET FUNCTION <n> [TO] [<text>] => @@setFunction( <n> [, <text>] )

#command @ <row>, <col> GET <v> [PICTURE <p>] [RANGE <low>, <high>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] [GUISEND <gsnd>] => ;
   @@getAt( <row>, <col>, @<v>, name => <"v">, picture => <p>, range => [{|| { <low>, <high> } }], ;
      caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

#command @ <row>, <col> SAY <x> [<clauses,...>] GET <v> [PICTURE <p>] [RANGE <low>, <high>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] [GUISEND <gsnd>] => ;
   @ <row>, <col> SAY <x> [<clauses>] ; ;
   @@get( @<v>, name => <"v">, picture => <p>, range => [{|| { <low>, <high> } }], ;
      caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

#command @ <row>, <col> GET <v> CHECKBOX [FOCUS <focus>] [STATE <state>] [STYLE <style>] [GUISEND <gsnd>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] => ;
   @@getCheckBox( <row>, <col>, @<v>, ;
      focus => <{focus}>, state => <{state}>, style => <style>, guiSend => [{| oNewControl | oNewControl:<gsnd> }], ;
      name => <"v">, caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

#command @ <row>, <col> GET <v> PUSHBUTTON [FOCUS <focus>] [STATE <state>] [STYLE <style>] [GUISEND <gsnd>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] => ;
   @@getPushButton( <row>, <col>, @<v>, ;
      focus => <{focus}>, state => <{state}>, style => <style>, guiSend => [{| oNewControl | oNewControl:<gsnd> }], ;
      name => <"v">, caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

#command @ <t>, <l>, <b>, <r> GET <v> LISTBOX <items> [<drop:DROPDOWN>] [<bar:SCROLLBAR>] ;
      [FOCUS <focus>] [STATE <state>] [STYLE <style>] [GUISEND <gsnd>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] => ;
   @@getListBox( <t>, <l>, <b>, <r>, @<v>, <items>, dropDown => <.drop.>, scrollBar => <.bar.>, ;
      focus => <{focus}>, state => <{state}>, style => <style>, guiSend => [{| oNewControl | oNewControl:<gsnd> }], ;
      name => <"v">, caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

#command @ <t>, <l>, <b>, <r> GET <v> RADIOGROUP <buttons> [FOCUS <focus>] [STATE <state>] [STYLE <style>] [GUISEND <gsnd>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] => ;
   @@getRadioGroup( <t>, <l>, <b>, <r>, @<v>, <buttons>, ;
      focus => <{focus}>, state => <{state}>, style => <style>, guiSend => [{| oNewControl | oNewControl:<gsnd> }], ;
      name => <"v">, caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

#command @ <t>, <l>, <b>, <r> GET <v> TBROWSE <browse> [FOCUS <focus>] [STATE <state>] [STYLE <style>] [GUISEND <gsnd>] ;
      [VALID <valid>] [WHEN <when>] [CAPTION <cap>] [MESSAGE <msg>] [COLOR <c>] [SEND <snd,...>] => ;
   @@getTBrowse( <t>, <l>, <b>, <r>, @<v>, <browse>, ;
      focus => <{focus}>, state => <{state}>, style => <style>, guiSend => [{| oNewControl | oNewControl:<gsnd> }], ;
      name => <"v">, caption => <cap>, message => <msg>, color => <c>, ;
      when => <{when}>, valid => <{valid}>, send => [{| oNewGet | oNewGet:<snd> [, oNewGet:<more>] }], getList => @GetList )

// Several SEND clauses become one list of messages.
#command @ [<head,...>] SEND <first,...> [<part,...>] SEND <second> [<tail,...>] => ;
   @ [<head>] SEND <first>, oNewGet:<second> [<part>] [<tail>]

// What programs' own GET commands expand to. It needs the variable, not its value.
#xtranslate _GET_( <v>, [<name>], [<p>], [<valid>], [<when>] [, <rest,...>] ) => ;
   @@classicGet( @<v>, <name>, <p>, <valid>, <when> )
#xtranslate _GET_( <v> [, <name> [, <p> [, <valid>]]] ) => @@classicGet( @<v>, <name>, <p>, <valid> )

#command READ [<save:SAVE>] [MENU <menu>] [MSG AT <row>, <left>, <right>] [MSG COLOR <c>] => ;
   @@read( save => <.save.>, menu => <menu>, messageRow => <row>, messageLeft => <left>, ;
      messageRight => <right>, messageColor => <c>, getList => @GetList )

#command SET FORMAT TO [<proc>[.<ext>]] => @@readFormat( [{|| @@cls(), <proc>() }] )
#command SET FORMAT TO                  => @@readFormat( NIL )
#command CLOSE FORMAT                   => @@readFormat( NIL )

#command @ <row>, <col> PROMPT <text> [MESSAGE <msg>] [COLOR <c>] => ;
   @@prompt( <row>, <col>, <text>, message => <msg>, color => <c> )
#command MENU TO <v> => @@menuTo( @<v>, name => <"v"> )

#command WAIT [<prompt>]          => @@wait( <prompt> )
#command WAIT [<prompt>] TO <v>   => <v> := @@wait( <prompt> )
#command ACCEPT [<prompt>] TO <v> => <v> := @@accept( <prompt> )
#command INPUT [<prompt>] TO <v>  => @@inputTo( @<v> [, <prompt>] )
