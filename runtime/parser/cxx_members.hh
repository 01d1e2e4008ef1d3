/* The other members of the class. */
#include "slot/constructor.h"

yyparser_class::~yyparser_class()
{
}

yyparser_class::syntax_error::~syntax_error() YY_NOEXCEPT YY_NOTHROW
{
}
#if YYPARSER_GLR

int yyparser_class::parse()
{
    yyparser_t &yyparser = *this;
    return yyparse_from(YYEMPTY_CODE YYAND_ACTUALS);
}

yyparser_class::debug_level_type yyparser_class::debug_level() const
{
    return yydebug;
}

void yyparser_class::set_debug_level(debug_level_type yylevel)
{
    yydebug = yylevel;
}
#else

#if YYNAMING
yyparser_class::yyname_type yyparser_class::symbol_name(symbol_kind_type yysymbol)
{
    return yysymbol_name(yysymbol);
}
#endif
#if !YYPARSER_SIMPLE_ERRORS

int yyparser_class::context::expected_tokens(symbol_kind_type yyexpected[], int yyroom) const
{
    return yylist_expected(YY_CAST(const yy_state_t *, yytop_), yyexpected, yyroom, yyparser_);
}
#endif
#if YYPARSER_REPAIR && YYPARSER_CUSTOM_ERRORS

const char *yyparser_class::context::repair() const
{
    return yywords_of(YY_CAST(const yyrepair *, yyrepair_));
}

int yyparser_class::context::inserted_tokens(symbol_kind_type yylist[], int yyroom) const
{
    return yylist_edited(YY_CAST(const yyrepair *, yyrepair_), 1, yylist, yyroom);
}

int yyparser_class::context::deleted_tokens(symbol_kind_type yylist[], int yyroom) const
{
    return yylist_edited(YY_CAST(const yyrepair *, yyrepair_), 0, yylist, yyroom);
}
#endif
#if YYPARSER_DETAILED_ERRORS

std::string yyparser_class::yysyntax_error_(const context &yycontext) const
{
    yymessage yycomposed;
    yycompose_message(&yycomposed, YY_CAST(const yy_state_t *, yycontext.yytop_), yycontext.token(),
                      *this);
    std::vector<char> yyspelling(yyspell_message(YY_NULLPTR, &yycomposed));
    /* NOLINTBEGIN(readability-container-data-pointer): C++98 has no data() */
    yyspell_message(&yyspelling[0], &yycomposed);
    return &yyspelling[0];
    /* NOLINTEND(readability-container-data-pointer) */
}
#endif
#if YYPARSER_DESTRUCTORS

#if YYPARSER_VARIANTS
void yyparser_class::yyrun_destructor(
    std::ptrdiff_t yykind, value_type *yyvaluep YYAND_LOCATION(location_type *yylocationp))
#else
void yyparser_class::yyrun_destructor(
    std::ptrdiff_t yykind, value_type *yyvaluep YYAND_LOCATION(location_type *yylocationp)) const
#endif
{
    YY_USE(yyvaluep);
    YYIF_LOCATIONS(YY_USE(yylocationp));
    switch (yykind) {
#include "slot/destructors.h"
    default:
        break;
    }
}
#endif
#endif

#if YYTRACING
void yyparser_class::yyprint_symbol(const char *yytitle, std::ptrdiff_t yykind,
                                    const value_type *yyvaluep
                                        YYAND_LOCATION(const location_type *yylocationp)) const
{
    std::ostream &yyo = debug_stream();
    std::ostream &yyoutput = yyo;
    YY_USE(yyvaluep);
    if (yykind < 0) {
        yyo << yytitle << " empty symbol\n";
        return;
    }
    yyoutput << yytitle << (yykind < YYNTOKENS ? " token " : " nterm ")
             << yysymbol_name(YY_CAST(symbol_kind_type, yykind)) << " (";
    YYIF_LOCATIONS(yyo << *yylocationp << ": ");
    switch (yykind) {
#include "slot/printers.h"
    default:
        break;
    }
    yyo << ")\n";
}
#endif
