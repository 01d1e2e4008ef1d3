/* The whole of a parse, for yyread_file and yyread_text. It follows the grammar's last code, which
 * may define the handler. */
#if YY_EXCEPTIONS
extern "C++" {
#include <new>
}
#endif
#if YYPARSER_CLASS

#include "slot/open_namespace.h"

void yyparser_class::error(const location_type &yywhere, const std::string &yymessage)
{
    YYCALL_ERROR_AT(yywhere, yymessage.c_str());
}
#endif

YYBEGIN_HELPERS
#if YYPARSER_HANDLER

/* The handler gets the parameters back from a struct. One that is declared as an array or as a
 * function is really a pointer. */
#ifdef __cplusplus
extern "C++" {
namespace
{
template <class yytype> struct yypassed {
    typedef yytype yyas;
};
template <class yytype> struct yypassed<yytype[]> {
    typedef yytype *yyas;
};
template <class yytype, size_t yycount> struct yypassed<yytype[yycount]> {
    typedef yytype *yyas;
};
#define YYPASSED(Type) yypassed<Type>::yyas
#elif defined __GNUC__
#define YYPASSED(Type) __typeof__((void)0, *(Type *)0) /* NOLINT(bugprone-macro-parentheses) */
#else
#define YYPASSED(Type) Type
#endif
struct yyarguments {
    int yynone; /* a struct cannot be empty */
    YYARGUMENT_MEMBERS
};
#ifdef __cplusplus
} // namespace
}
#endif

static void yyhandle(const yydiagnostic_t *yydiagnostic, void *yydata)
{
    struct yyarguments *const yyarguments = YY_CAST(struct yyarguments *, yydata);
    YY_USE(yyarguments);
    YYCALL_HANDLER(yydiagnostic, yyarguments);
}
#endif

/* `yystart` is the code of the token that selects a start symbol, if there are several. */
static int yyrun_parser(int yystart, yyscan_t yyscanner YYAND_USER_FORMALS)
{
    YY_USE(yystart);
#if YY_EXCEPTIONS
    try {
#endif
#if YYPARSER_CLASS
        yyparser_class yyparser(yyscanner YYAND_USER_ACTUALS);
        return yyparser.parse();
#elif YYPARSER_SEVERAL_STARTS
    return yyparse_from(yystart YYAND_ACTUALS);
#else
    return yyparse(yyscanner YYAND_USER_ACTUALS);
#endif
#if YY_EXCEPTIONS
    } catch (const std::bad_alloc &) {
        yyerror_at(yyscanner, YY_NULLPTR, "%s", YY_("memory exhausted"));
        return 2;
    }
#endif
}

static int yyread_from(int yystart, FILE *yyfile, const char *yybytes, size_t yylength,
                       const char *yyname YYAND_USER_FORMALS)
{
#if YYPARSER_HANDLER
#ifdef __GNUC__
    __extension__ /* C89 wants constants here */
#endif
        struct yyarguments yyarguments = {0 YYAND_USER_ACTUALS};
    yydiagnostic_handler_t *const yyhandler = yyhandle;
    void *const yydata = &yyarguments;
#else
    yydiagnostic_handler_t *const yyhandler = YY_NULLPTR;
    void *const yydata = YY_NULLPTR;
#endif
    yyscan_t yyscanner;
    int yyresult =
        yylex_init_source(&yyscanner, yyfile, yybytes, yylength, yyname, yyhandler, yydata);
    if (yyresult != 0)
        return yyresult;
    YYON_EXCEPTION(yyresult = yyrun_parser(yystart, yyscanner YYAND_USER_ACTUALS),
                   yylex_destroy(yyscanner));
    YYON_EXCEPTION(yyflush_messages(yyscanner), yylex_destroy(yyscanner));
    yyset_status(yyresult, yyscanner);
    yyresult = yyget_status(yyscanner);
    yylex_destroy(yyscanner);
    return yyresult;
}

YYEND_HELPERS
#include "slot/read_functions.h"
#if YYPARSER_CLASS

#include "slot/close_namespace.h"
#endif
