/* Reads nested lists, such as (a (b c) ()), and prints each one reversed at every depth. */

%require "3.2"
%language "c++"
%locations
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%param {Scanner &scanner}
%parse-param {int &error_count}

%code requires {
#include <memory>
#include <string>
#include <vector>

/* An atom has a name, and a list has items. Nothing here is ever freed by hand. */
struct Tree {
    std::string name;
    std::vector<std::unique_ptr<Tree>> items;
};

class Scanner;
}

%code {
#include "scanner.hh"

static yy::parser::symbol_type yylex(Scanner &scanner)
{
    return scanner.next();
}

static void print_reversed(const Tree &tree)
{
    std::cout << (tree.name.empty() ? "(" : tree.name);
    for (auto item = tree.items.rbegin(); item != tree.items.rend(); ++item) {
        std::cout << (item == tree.items.rbegin() ? "" : " ");
        print_reversed(**item);
    }
    std::cout << (tree.name.empty() ? ")" : "");
}
}

%token <std::string> NAME "name"
%token OPEN "(" CLOSE ")" NEWLINE "end of line"
%nterm <std::unique_ptr<Tree>> tree

%%

lines
    : %empty
    | lines tree NEWLINE            { print_reversed(*$tree); std::cout << '\n'; }
    | lines error NEWLINE           { yyerrok; }
    ;

tree
    : NAME                          { $$.reset(new Tree{$NAME, {}}); }
    | "(" tree*[items] ")"          { $$.reset(new Tree{"", $items}); }
    ;

%%

void yy::parser::error(const location_type &where, const std::string &message)
{
    std::cerr << where << ": " << message << '\n';
    error_count++;
}

int main()
{
    Scanner scanner;
    int error_count = 0;
    return yy::parser(scanner, error_count).parse() != 0 || error_count > 0;
}
