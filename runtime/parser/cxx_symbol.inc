/* The name of a symbol in messages. Simple messages need none, so then it needs traces. */
#if YYPARSER_STRING_NAMES
typedef std::string yyname_type;
#else
typedef const char *yyname_type;
#endif
static yyname_type symbol_name(symbol_kind_type yysymbol);

/* The symbol of what yylex returns. */
static symbol_kind_type yytranslate_(int yycode) YY_NOEXCEPT
{
#include "slot/translation.h"
}

struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() YY_NOEXCEPT : kind_(yynone())
    {
    }
    by_kind(kind_type yycode) YY_NOEXCEPT : kind_(yytranslate_(yycode))
    {
    }
    symbol_kind_type kind() const YY_NOEXCEPT
    {
        return kind_;
    }
    symbol_kind_type type_get() const YY_NOEXCEPT
    {
        return kind_;
    }
    bool empty() const YY_NOEXCEPT
    {
        return kind_ == yynone();
    }
    void clear() YY_NOEXCEPT
    {
        kind_ = yynone();
    }
    void move(by_kind &yyother) YY_NOEXCEPT
    {
        kind_ = yyother.kind_;
        yyother.clear();
    }

    symbol_kind_type kind_;

  private:
    static symbol_kind_type yynone() YY_NOEXCEPT
    {
        return static_cast<symbol_kind_type>(-2);
    }
};
typedef by_kind by_type;
#if YYPARSER_VARIANTS

#include "cxx_operations.inc"
#endif

/* NOLINTBEGIN(readability-redundant-member-init,performance-*): the types are the grammar's */
/* A kind with its value and location. As a template, it copies values only if it is asked to. */
template <class yybase> struct basic_symbol : yybase {
    typedef yybase super_type;

    basic_symbol() : yybase(), value() YY_AND_LOCATION(location())
    {
    }
    basic_symbol(const basic_symbol &yyother)
        : yybase(yyother), value() YY_AND_LOCATION(location(yyother.location))
    {
#if YYPARSER_VARIANTS
        const yycopying yyoperation = {&value, &yyother.value};
        yyfor_type_of(this->kind_, yyoperation);
#else
        value = yyother.value;
#endif
    }
#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yyother)
        : yybase(), value() YY_AND_LOCATION(location(std::move(yyother.location)))
    {
        yymove_value(yyother);
    }
#endif
    ~basic_symbol()
    {
        clear();
    }

    yyname_type name() const
    {
        return symbol_name(this->kind_);
    }

    void clear() YY_NOEXCEPT
    {
#if YYPARSER_VARIANTS
        if (!this->empty())
            yydestroy_variant(this->kind_, &value YY_AND_LOCATION(&location));
#endif
        yybase::clear();
    }

    /* This symbol must be empty, and the other becomes so. */
    void move(basic_symbol &yyother)
    {
#if YYPARSER_LOCATIONS
        location = YY_MOVE(yyother.location);
#endif
        yymove_value(yyother);
    }

    value_type value;
#if YYPARSER_LOCATIONS
    location_type location;

  protected:
    explicit basic_symbol(YY_RVREF(location_type) yywhere)
        : yybase(), value(), location(YY_MOVE(yywhere))
    {
    }
#endif

  private:
    basic_symbol &operator=(const basic_symbol &);

    void yymove_value(basic_symbol &yyother)
    {
#if YYPARSER_VARIANTS
        yymove_variant(yyother.kind_, value, yyother.value);
#else
        value = YY_MOVE(yyother.value);
#endif
        yybase::move(yyother);
    }
};

/* A whole token. */
struct symbol_type : basic_symbol<by_kind> {
    typedef basic_symbol<by_kind> super_type;

    symbol_type() : super_type()
    {
    }
#if YYPARSER_VARIANTS
#include "slot/symbol_constructors.h"

  private:
    void yyset_kind(int yycode)
    {
        kind_ = yytranslate_(yycode);
#if YYPARSER_ASSERTS
        const yychecking yyoperation = {&value};
        if (!yyfor_type_of(kind_, yyoperation))
            YY_ASSERT(value.yyis_empty());
#endif
    }
#endif
};
/* NOLINTEND(readability-redundant-member-init,performance-*) */
#if YYPARSER_VARIANTS

#include "slot/make_functions.h"
#endif
