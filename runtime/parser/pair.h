/* How a parser that is paired with a scanner reports. */
#define YYCALL_ERROR_AT(Location, Message) yyerror_at(yyscanner, &(Location), "%s", Message)
#define YYCALL_NOTE(Location, Message) yynote_at(yyscanner, &(Location), "%s", Message)

/* Makes the result 1, even if the message has gone its own way or a scanner's action gave none. */
#define YYMARK_FAULTY() yyset_status(1, yyscanner)

/* The scanner has failed and said why, so there is nothing to recover from. */
#define YYSCANNER_HAS_FAILED() (yyget_status(yyscanner) == 2)

#if YYPARSER_CLASS
#define YYCOVERS_NO_TEXT(Location) ((Location).begin == (Location).end)
#else
#define YYCOVERS_NO_TEXT(Location)                    \
    ((Location).first_line == (Location).last_line && \
     (Location).first_column == (Location).last_column)
#endif

/* Locations name their file, unless the grammar has a type of its own for them. */
#if YYPARSER_CLASS
#define YYNAME_FILE(Location) (Location).initialize(yyget_filename(yyscanner))
#else
#if YYPAIR(LOCATES_FILES)
#define YYNAME_FILE(Location) ((Location).filename = yyget_filename(yyscanner))
#define YYAND_NO_FILENAME , YY_NULLPTR
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(Current, Rhs, N)                           \
    do {                                                          \
        YYSPAN_SYMBOLS(Current, Rhs, N);                          \
        (Current).filename = YYRHSLOC(Rhs, (N) ? 1 : 0).filename; \
    } while (0)
#endif
#else
#define YYNAME_FILE(Location) ((void)0)
#define YYAND_NO_FILENAME
#endif
#endif
