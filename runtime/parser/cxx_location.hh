#include <iostream>
#include <string>

#include "slot/open_namespace.h"

/* A point in a file. Lines and columns count from 1, and never go below that. */
class position
{
  public:
#include "slot/filename_type.h"
    typedef int counter_type;

    explicit position(filename_type *yyfile = YY_NULLPTR, counter_type yyat_line = 1,
                      counter_type yyat_column = 1)
        : filename(yyfile), line(yyat_line), column(yyat_column)
    {
    }
    void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyat_line = 1,
                    counter_type yyat_column = 1)
    {
        *this = position(yyfile, yyat_line, yyat_column);
    }
    void lines(counter_type yycount = 1)
    {
        if (yycount != 0) {
            line = yyat_least_one(line + yycount);
            column = 1;
        }
    }
    void columns(counter_type yycount = 1)
    {
        column = yyat_least_one(column + yycount);
    }

    filename_type *filename; /* not owned */
    counter_type line;
    counter_type column;

  private:
    static counter_type yyat_least_one(counter_type yynumber)
    {
        return yynumber < 1 ? 1 : yynumber;
    }
};

/* The text from one position up to, but not including, another. */
class location
{
  public:
    typedef position::filename_type filename_type;
    typedef position::counter_type counter_type;

    location(const position &yybegin, const position &yyend) : begin(yybegin), end(yyend)
    {
    }
    explicit location(const position &yypoint = position()) : begin(yypoint), end(yypoint)
    {
    }
    explicit location(filename_type *yyfile, counter_type yyat_line = 1,
                      counter_type yyat_column = 1)
        : begin(yyfile, yyat_line, yyat_column), end(yyfile, yyat_line, yyat_column)
    {
    }
    void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyat_line = 1,
                    counter_type yyat_column = 1)
    {
        begin = end = position(yyfile, yyat_line, yyat_column);
    }
    void step()
    {
        begin = end;
    }
    void lines(counter_type yycount = 1)
    {
        end.lines(yycount);
    }
    void columns(counter_type yycount = 1)
    {
        end.columns(yycount);
    }

    position begin;
    position end;
};

/* A number is a count of columns, and a second location extends the first. */
inline position &operator+=(position &yyleft, position::counter_type yycount)
{
    yyleft.columns(yycount);
    return yyleft;
}
inline position &operator-=(position &yyleft, position::counter_type yycount)
{
    return yyleft += -yycount;
}
inline position operator+(position yyleft, position::counter_type yycount)
{
    return yyleft += yycount;
}
inline position operator-(position yyleft, position::counter_type yycount)
{
    return yyleft -= yycount;
}
inline location &operator+=(location &yyleft, location::counter_type yycount)
{
    yyleft.columns(yycount);
    return yyleft;
}
inline location &operator-=(location &yyleft, location::counter_type yycount)
{
    return yyleft += -yycount;
}
inline location operator+(location yyleft, location::counter_type yycount)
{
    return yyleft += yycount;
}
inline location operator-(location yyleft, location::counter_type yycount)
{
    return yyleft -= yycount;
}
inline location &operator+=(location &yyleft, const location &yyright)
{
    yyleft.end = yyright.end;
    return yyleft;
}
inline location operator+(location yyleft, const location &yyright)
{
    return yyleft += yyright;
}

/* The name that a `filename` points to. */
template <class yyfile_type> yyfile_type &yyfile_at(yyfile_type *yyfile)
{
    return *yyfile;
}
#if YYPARSER_PAIRED
inline std::string yyfile_at(const char *yyfile)
{
    return yyfile;
}
#endif

template <class yyfile_type> bool yyis_same_file(yyfile_type *yyone, yyfile_type *yyother)
{
    return yyone == yyother || (yyone && yyother && !(yyfile_at(yyone) != yyfile_at(yyother)));
}
#if YYPARSER_COMPARES_LOCATIONS

/* These are templates so that a program's own operators come first. */
template <class yytype> struct yycomparison {
};
template <> struct yycomparison<position> {
    typedef bool yyresult;
    static bool yyequal(const position &yyone, const position &yyother)
    {
        return yyone.line == yyother.line && yyone.column == yyother.column &&
               yyis_same_file(yyone.filename, yyother.filename);
    }
};
template <> struct yycomparison<location> {
    typedef bool yyresult;
    static bool yyequal(const location &yyone, const location &yyother)
    {
        return yycomparison<position>::yyequal(yyone.begin, yyother.begin) &&
               yycomparison<position>::yyequal(yyone.end, yyother.end);
    }
};
template <class yytype>
typename yycomparison<yytype>::yyresult operator==(const yytype &yyone, const yytype &yyother)
{
    return yycomparison<yytype>::yyequal(yyone, yyother);
}
template <class yytype>
typename yycomparison<yytype>::yyresult operator!=(const yytype &yyone, const yytype &yyother)
{
    return !(yyone == yyother);
}
#endif

/* file:1.2 */
template <class yychar_type>
std::basic_ostream<yychar_type> &operator<<(std::basic_ostream<yychar_type> &yyo,
                                            const position &yypoint)
{
    if (yypoint.filename)
        yyo << yyfile_at(yypoint.filename) << ':';
    return yyo << yypoint.line << '.' << yypoint.column;
}

/* file:1.2, file:1.2-5, file:1.2-3.5 or file:1.2-other:3.5, where the last column is included. */
template <class yychar_type>
std::basic_ostream<yychar_type> &operator<<(std::basic_ostream<yychar_type> &yyo,
                                            const location &yyrange)
{
    const position &yybegin = yyrange.begin;
    const position &yyend = yyrange.end;
    const location::counter_type yylast = yyend.column > 0 ? yyend.column - 1 : 0;
    yyo << yybegin;
    if (yyend.filename && !yyis_same_file(yybegin.filename, yyend.filename))
        yyo << '-' << yyfile_at(yyend.filename) << ':' << yyend.line << '.' << yylast;
    else if (yybegin.line < yyend.line)
        yyo << '-' << yyend.line << '.' << yylast;
    else if (yybegin.column < yylast)
        yyo << '-' << yylast;
    return yyo;
}

#include "slot/close_namespace.h"
