/* The parser's interface: what a scanner and a caller need. */
#if YYPARSER_PAIRED
#include "pair_types.h"
#endif
#include "slot/scanner_type.h"
#include "slot/code_requires.h"

#if YYPARSER_ASSERTS
#include <cassert>
#include <typeinfo>
#endif
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "dialect.h"

#include "attributes.h"

#include "cxx_dialect.hh"
#if YYPARSER_LOCATIONS && !YYPARSER_LOCATION_TYPE

#include "slot/location_classes.h"
#endif

#include "debug_default.h"

#include "slot/open_namespace.h"

#if YYPARSER_LOCATIONS
#define YY_AND_LOCATION(Argument) , Argument
#else
#define YY_AND_LOCATION(Argument)
#endif

class yyparser_class
{
  public:
#if YYPARSER_LOCATIONS && YYPARSER_LOCATION_TYPE
#include "slot/location_type.h"
#elif YYPARSER_LOCATIONS
    typedef location location_type;
#endif

#if YYPARSER_VARIANTS
#if YYPARSER_LISTS
    /* What a list holds for a symbol that has no type. */
    struct no_value {
    };
#endif

#include "cxx_variant.inc" /* indented 4 */
#else
#ifdef YYSTYPE
    typedef YYSTYPE value_type;
#else
#include "slot/value_type.h"
#endif
#endif
    typedef value_type semantic_type;

    /* The scanner or an action throws this to report an error and start recovery. */
    struct syntax_error : std::runtime_error {
#if YYPARSER_LOCATIONS
        syntax_error(const location_type &yywhere, const std::string &yymessage)
            : std::runtime_error(yymessage), location(yywhere)
        {
        }
        syntax_error(const syntax_error &yyother)
            : std::runtime_error(yyother), location(yyother.location)
        {
        }
        location_type location;
#else
        syntax_error(const std::string &yymessage) : std::runtime_error(yymessage)
        {
        }
        syntax_error(const syntax_error &yyother) : std::runtime_error(yyother)
        {
        }
#endif
        ~syntax_error() YY_NOEXCEPT YY_NOTHROW YY_OVERRIDE;
    };

    /* What yylex returns. */
    struct token {
#include "slot/token_kinds.h"
        typedef token_kind_type yytokentype;
    };
    typedef token::token_kind_type token_kind_type;
    typedef token_kind_type token_type;

    /* The symbols, as the tables and the report number them. */
    struct symbol_kind {
#include "slot/symbol_kinds.h"
    };
    typedef symbol_kind::symbol_kind_type symbol_kind_type;
    static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

#if YYPARSER_METHOD
#include "cxx_symbol.inc" /* indented 4 */

#endif
#include "slot/constructor_prototype.h"
    virtual ~yyparser_class();

    /* Returns 0 if the input is accepted. */
    virtual int parse();
    int operator()()
    {
        return parse();
    }

    /* The grammar defines the first of these. */
#if YYPARSER_LOCATIONS
    virtual void error(const location_type &yywhere, const std::string &yymessage);
    void error(const syntax_error &yyexception)
    {
        error(yyexception.location, yyexception.what());
    }
#else
    virtual void error(const std::string &yymessage);
    void error(const syntax_error &yyexception)
    {
        error(std::string(yyexception.what()));
    }
#endif

    /* Traces are written if they are compiled in, and the level is not 0. */
    typedef int debug_level_type;
#if YYPARSER_GLR
    debug_level_type debug_level() const;
    void set_debug_level(debug_level_type yylevel);
#else
    debug_level_type debug_level() const
    {
        return yydebug_;
    }
    void set_debug_level(debug_level_type yylevel)
    {
        yydebug_ = yylevel;
    }
#endif
    std::ostream &debug_stream() const
    {
        return *yycdebug_;
    }
    void set_debug_stream(std::ostream &yystream)
    {
        yycdebug_ = &yystream;
    }

    /* Not for programs: runs a %printer. */
    void yyprint_symbol(const char *yytitle, std::ptrdiff_t yykind,
                        const value_type *yyvaluep
                            YY_AND_LOCATION(const location_type *yylocationp)) const;
#if YYPARSER_METHOD && !YYPARSER_SIMPLE_ERRORS

    /* The circumstances of a syntax error. */
    class context
    {
      public:
        const symbol_type &lookahead() const YY_NOEXCEPT
        {
            return yyla_;
        }
        symbol_kind_type token() const YY_NOEXCEPT
        {
            return yyla_.kind();
        }
#if YYPARSER_LOCATIONS
        const location_type &location() const YY_NOEXCEPT
        {
            return yyla_.location;
        }
#endif
        /* Returns their number, or 0 if they do not fit. With a null array it only counts. */
        int expected_tokens(symbol_kind_type yyexpected[], int yyroom) const;
#if YYPARSER_REPAIR && YYPARSER_CUSTOM_ERRORS
        /* The repair in words, or null if there is none; and its tokens, listed likewise. */
        const char *repair() const;
        int inserted_tokens(symbol_kind_type yylist[], int yyroom) const;
        int deleted_tokens(symbol_kind_type yylist[], int yyroom) const;
#endif

      private:
        friend class yyparser_class;
        context(const yyparser_class &yyparser, const symbol_type &yylookahead, const void *yytop)
            : yyparser_(yyparser), yyla_(yylookahead), yytop_(yytop)
        {
        }
        const yyparser_class &yyparser_;
        const symbol_type &yyla_;
        const void *yytop_; /* of the stack of states */
#if YYPARSER_REPAIR && YYPARSER_CUSTOM_ERRORS
        const void *yyrepair_;
#endif
    };
#endif

  private:
    yyparser_class(const yyparser_class &);
    yyparser_class &operator=(const yyparser_class &);
#if YYPARSER_METHOD

    void yyread_(symbol_type &yyla);
#if YYPARSER_CUSTOM_ERRORS
    void report_syntax_error(const context &yycontext) const; /* the grammar defines this */
#elif YYPARSER_DETAILED_ERRORS
    virtual std::string yysyntax_error_(const context &yycontext) const;
#endif
#if YYPARSER_DESTRUCTORS && !YYPARSER_VARIANTS
    void yyrun_destructor(std::ptrdiff_t yykind,
                          value_type *yyvaluep YY_AND_LOCATION(location_type *yylocationp)) const;
#endif

    debug_level_type yydebug_;
#endif
    std::ostream *yycdebug_;
#include "slot/members.h"
};

#undef YY_AND_LOCATION

#include "slot/close_namespace.h"
#if YYPARSER_GLR

#ifndef YYSTYPE
#define YYSTYPE yyqualified_class::value_type
#endif
#if YYPARSER_LOCATIONS
#ifndef YYLTYPE
#define YYLTYPE yyqualified_class::location_type
#endif
#endif
#endif
#if YYPARSER_PAIRED
#include "slot/pair_interface.h"
#endif
#include "slot/code_provides.h"
