/* How a parser that is paired with a scanner reports. */
#define YYCALL_ERROR_AT(Location, Message) yyerror_at(yyscanner, &(Location), "%s", Message)
#define YYCALL_NOTE(Location, Message) yynote_at(yyscanner, &(Location), "%s", Message)

/* The scanner has failed and said why, so there is nothing to recover from. */
#define YYSCANNER_HAS_FAILED() (yyget_status(yyscanner) == 2)

#if YYPARSER_CLASS
#define YYNAME_FILE(Location) (Location).initialize(yyget_filename(yyscanner))
#else
#if YYPAIR(LOCATES_FILES)
#define YYNAME_FILE(Location) ((Location).filename = yyget_filename(yyscanner))
#define YYCOPY_FILENAME(To, From) ((To).filename = (From).filename)
#define YYAND_NO_FILENAME , YY_NULLPTR
#else
#define YYNAME_FILE(Location) ((void)0)
#endif
#endif
