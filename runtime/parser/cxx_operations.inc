/* Not for programs: operations on the variant of a given symbol. */
template <class yyoperation_type>
static bool yyfor_type_of(std::ptrdiff_t yykind, const yyoperation_type &yyoperation)
{
    YY_USE(yyoperation);
    switch (yykind) {
#include "slot/variant_types.h"
    default:
        return false;
    }
}

struct yymoving {
    value_type *yyto, *yyfrom;
    template <class yytype> void yyon() const
    {
        yyto->move<yytype>(*yyfrom);
    }
};

struct yytaking {
    value_type *yyto, *yyfrom;
    template <class yytype> void yyon() const
    {
        yyto->yytake<yytype>(*yyfrom);
    }
};

struct yycopying {
    value_type *yyto;
    const value_type *yyfrom;
    template <class yytype> void yyon() const
    {
        yyto->copy<yytype>(*yyfrom);
    }
};

struct yyemptying {
    value_type *yyvalue;
    template <class yytype> void yyon() const
    {
        yyvalue->destroy<yytype>();
    }
};
#if YYPARSER_ASSERTS

struct yychecking {
    const value_type *yyvalue;
    template <class yytype> void yyon() const
    {
        YY_USE(&yyvalue->as<yytype>());
    }
};
#endif

/* Inlined, these would have a compiler warn of types that a variant cannot be holding. */
YY_NOINLINE static void yymove_variant(std::ptrdiff_t yykind, value_type &yyto, value_type &yyfrom)
{
    const yymoving yyoperation = {&yyto, &yyfrom};
    yyfor_type_of(yykind, yyoperation);
}

static void yytake_variant(std::ptrdiff_t yykind, value_type &yyto, value_type &yyfrom)
{
    const yytaking yyoperation = {&yyto, &yyfrom};
    yyfor_type_of(yykind, yyoperation);
}

YY_NOINLINE static void yyempty_variant(std::ptrdiff_t yykind, value_type &yyvalue)
{
    const yyemptying yyoperation = {&yyvalue};
    yyfor_type_of(yykind, yyoperation);
}
#if YYPARSER_DESTRUCTORS

static void yyrun_destructor(std::ptrdiff_t yykind,
                             value_type *yyvaluep YY_AND_LOCATION(location_type *yylocationp));
#endif

static void yydestroy_variant(std::ptrdiff_t yykind,
                              value_type *yyvaluep YY_AND_LOCATION(location_type *yylocationp))
{
#if YYPARSER_DESTRUCTORS
    yyrun_destructor(yykind, yyvaluep YY_AND_LOCATION(yylocationp));
#elif YYPARSER_LOCATIONS
    YY_USE(yylocationp);
#endif
    yyempty_variant(yykind, *yyvaluep);
}

/* How a value is passed to a function that keeps it. */
template <class yytype> struct yypassed {
    typedef YY_COPY(yytype) type;
};
