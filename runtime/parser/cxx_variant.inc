/* Room for a value of any symbol. It does not know which it holds: the parser does. */
class value_type
{
  public:
    typedef value_type self_type;

#if YYPARSER_ASSERTS
    value_type() YY_NOEXCEPT : yytypeid_(YY_NULLPTR)
    {
    }
    ~value_type() YY_NOEXCEPT
    {
        YY_ASSERT(!yytypeid_);
    }
    bool yyis_empty() const YY_NOEXCEPT
    {
        return !yytypeid_;
    }
#else
    value_type() YY_NOEXCEPT
    {
    }
#endif

    /* Each of these makes a value in a variant that has none. */
#if YY_CPLUSPLUS >= 201103L
    template <class yytype, class... yyarguments> yytype &emplace(yyarguments &&...yygiven)
    {
        return yyhold(::new (yyroom<yytype>()) yytype(std::forward<yyarguments>(yygiven)...));
    }
#else
    template <class yytype> yytype &emplace()
    {
        return yyhold(::new (yyroom<yytype>()) yytype());
    }
#endif
    template <class yytype> yytype &emplace(const yytype &yygiven)
    {
        return yyhold(::new (yyroom<yytype>()) yytype(yygiven));
    }
    template <class yytype> yytype &build()
    {
        return emplace<yytype>();
    }
    template <class yytype> yytype &build(const yytype &yygiven)
    {
        return emplace<yytype>(yygiven);
    }
    template <class yytype> void copy(const value_type &yyother)
    {
        emplace<yytype>(yyother.as<yytype>());
    }

    /* Takes the other's content, and leaves it an object to destroy. */
    template <class yytype> void yytake(value_type &yyother)
    {
#if YY_CPLUSPLUS >= 201103L
        emplace<yytype>(std::move(yyother.as<yytype>()));
#else
        emplace<yytype>();
        yyundo<yytype> yyguard = {this};
        swap<yytype>(yyother);
        yyguard.yymade = YY_NULLPTR;
#endif
    }
    template <class yytype> void move(value_type &yyother)
    {
        yytake<yytype>(yyother);
        yyother.destroy<yytype>();
    }

    /* The rest need a value of that type. */
    template <class yytype> yytype &as() YY_NOEXCEPT
    {
        yycheck<yytype>();
        return *static_cast<yytype *>(yyaddress());
    }
    template <class yytype> const yytype &as() const YY_NOEXCEPT
    {
        return const_cast<value_type *>(this)->as<yytype>();
    }
    template <class yytype> void swap(value_type &yyother)
    {
        std::swap(as<yytype>(), yyother.as<yytype>());
    }
    template <class yytype> void destroy()
    {
        as<yytype>().~yytype();
#if YYPARSER_ASSERTS
        yytypeid_ = YY_NULLPTR;
#endif
    }

  private:
    value_type(const value_type &);
    value_type &operator=(const value_type &);

    template <class yytype> struct yyundo {
        value_type *yymade;
        ~yyundo()
        {
            if (yymade)
                yymade->destroy<yytype>();
        }
    };

    void *yyaddress() YY_NOEXCEPT
    {
        return yyraw_;
    }
    template <class yytype> void *yyroom() YY_NOEXCEPT
    {
#if YYPARSER_ASSERTS
        YY_ASSERT(!yytypeid_ && sizeof(yytype) <= sizeof yyraw_);
#endif
        return yyaddress();
    }
    template <class yytype> yytype &yyhold(yytype *yymade) YY_NOEXCEPT
    {
#if YYPARSER_ASSERTS
        yytypeid_ = &typeid(yytype);
#endif
        return *yymade;
    }
    template <class yytype> void yycheck() const YY_NOEXCEPT
    {
#if YYPARSER_ASSERTS
        YY_ASSERT(yytypeid_ && *yytypeid_ == typeid(yytype));
#endif
    }

    union yysizes {
        char yyleast;
#include "slot/variant_sizes.h"
    };
    union {
        long double yyalignment_;
        char yyraw_[sizeof(yysizes)];
    };
#if YYPARSER_ASSERTS
    const std::type_info *yytypeid_;
#endif
};
