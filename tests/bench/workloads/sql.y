/* A large part of SQL. As in real dialects, most keywords may also serve as names. */

%{
#include "parse_actions.h"
%}

%token NAME INTEGER FRACTION STRING PARAMETER SEMICOLON COMMA DOT LPAREN RPAREN LBRACKET RBRACKET
%token PLUS MINUS STAR SLASH PERCENT CARET EQ NE LT LE GT GE CONCATENATE TYPECAST STRAY ABSOLUTE
%token ACTION ADD AFTER ALL ALTER ALWAYS ANALYZE AND ANY ARRAY AS ASC AUTHORIZATION BACKWARD BEFORE
%token BEGIN_WORD BETWEEN BIGINT BINARY BOOLEAN BY CACHE CALL CASCADE CASE CAST CHARACTER CHECK
%token CHECKPOINT CLOSE CLUSTER COALESCE COLLATE COLUMN COMMENT COMMIT COMMITTED CONCURRENTLY
%token CONFLICT CONNECTION CONSTRAINT COPY COST CREATE CROSS CSV CURRENT CURRENT_DATE
%token CURRENT_TIMESTAMP CURRENT_USER CURSOR CYCLE DATABASE DEALLOCATE DECIMAL DECLARE DEFAULT
%token DEFERRABLE DEFINER DELETE DELIMITER DESC DISABLE DISTINCT DO DOMAIN DOUBLE DROP EACH ELSE
%token ENABLE ENCODING END ENUM EXCEPT EXECUTE EXISTS EXPLAIN EXTENSION EXTRACT FALSE_WORD FETCH
%token FILTER FIRST FOLLOWING FOR FOREIGN FORWARD FROM FULL FUNCTION GENERATED GRANT GROUP GROUPS
%token HAVING HEADER IDENTITY IF ILIKE IMMUTABLE IN INCLUDE INCREMENT INDEX INHERITS INNER INOUT
%token INSERT INSTEAD INT INTERSECT INTERVAL INTO INVOKER IS ISOLATION JOIN KEY LANGUAGE LAST
%token LATERAL LEFT LEVEL LIKE LIMIT LISTEN LOCK LOCKED LOGIN MATCHED MATERIALIZED MAXVALUE MERGE
%token MINVALUE MOVE NATURAL NEXT NO NOT NOTHING NOTIFY NOWAIT NULLIF NULLS NULL_WORD NUMERIC OF
%token OFFSET ON ONLY OPTION OR ORDER OUT OUTER OVER OWNED OWNER PARALLEL PARTITION PASSWORD
%token PRECEDING PRECISION PREPARE PRIMARY PRIOR PRIVILEGES PROCEDURE PROGRAM RANGE READ REAL
%token RECURSIVE REFERENCES REFRESH REINDEX RELATIVE RELEASE RENAME REPEATABLE REPLACE RESET
%token RESTART RESTRICT RETURNING RETURNS REVOKE RIGHT ROLE ROLLBACK ROW ROWS SAVEPOINT SCHEMA
%token SCROLL SECURITY SELECT SEQUENCE SERIALIZABLE SET SETOF SHARE SHOW SKIP SMALLINT STABLE START
%token STATEMENT STATISTICS STDIN STDOUT STORED STRICT TABLE TABLESPACE TEMPORARY THEN TIME
%token TIMESTAMP TO TRANSACTION TRIGGER TRUE_WORD TRUNCATE TYPE UNBOUNDED UNCOMMITTED UNION UNIQUE
%token UNLOGGED UNTIL UPDATE USAGE USING VACUUM VALID VALIDATE VALUES VARCHAR VARIADIC VARYING
%token VERBOSE VIEW VOLATILE WHEN WHERE WINDOW WITH WITHOUT WRITE ZONE

%left UNION EXCEPT
%left INTERSECT
%left OR
%left AND
%right NOT
%left CONCATENATE
%left PLUS MINUS
%left STAR SLASH PERCENT
%left CARET
%right UNARY
%left TYPECAST

%%

start
    : statements                                    { parse_result = $1; }
    ;

statements
    : statement SEMICOLON                           { $$ = NODE($1, 0); }
    | statements statement SEMICOLON                { $$ = NODE($1, $2); }
    ;

statement
    : query
    | insert
    | update
    | delete
    | merge
    | create_table
    | create_index
    | create_view
    | create_sequence
    | create_trigger
    | create_function
    | create_schema
    | create_role
    | create_type
    | alter_table
    | alter_sequence
    | drop
    | truncate
    | grant
    | revoke
    | transaction
    | setting
    | cursor
    | prepared
    | copy
    | maintenance
    | comment
    | explain
    ;

query
    : with query_body order_by limit locking        { $$ = NODE($1, $2 + $3 + $4 + $5); }
    ;

with
    :                                               { $$ = NODE(0, 0); }
    | WITH common_tables                            { $$ = NODE($2, 0); }
    | WITH RECURSIVE common_tables                  { $$ = NODE($3, 0); }
    ;

common_tables
    : common_table
    | common_tables COMMA common_table              { $$ = NODE($1, $3); }
    ;

common_table
    : name optional_columns AS materialized LPAREN query RPAREN { $$ = NODE($1, $2 + $4 + $6); }
    ;

materialized
    :                                               { $$ = NODE(0, 0); }
    | MATERIALIZED                                  { $$ = NODE(0, 0); }
    | NOT MATERIALIZED                              { $$ = NODE(0, 0); }
    ;

query_body
    : simple_query
    | query_body UNION quantifier query_body        { $$ = NODE($1, $3 + $4); }
    | query_body EXCEPT quantifier query_body       { $$ = NODE($1, $3 + $4); }
    | query_body INTERSECT quantifier query_body    { $$ = NODE($1, $3 + $4); }
    ;

simple_query
    : SELECT quantifier targets from where group_by having windows
                                                    { $$ = NODE($2, $3 + $4 + $5 + $6 + $7 + $8); }
    | VALUES rows                                   { $$ = NODE($2, 0); }
    | TABLE qualified_name                          { $$ = NODE($2, 0); }
    ;

quantifier
    :                                               { $$ = NODE(0, 0); }
    | ALL                                           { $$ = NODE(0, 0); }
    | DISTINCT                                      { $$ = NODE(0, 0); }
    | DISTINCT ON LPAREN expressions RPAREN         { $$ = NODE($4, 0); }
    ;

targets
    : target
    | targets COMMA target                          { $$ = NODE($1, $3); }
    ;

target
    : STAR                                          { $$ = NODE(0, 0); }
    | expression
    | expression AS label                           { $$ = NODE($1, $3); }
    | expression NAME                               { $$ = NODE($1, $2); }
    ;

rows
    : LPAREN expressions RPAREN                     { $$ = NODE($2, 0); }
    | rows COMMA LPAREN expressions RPAREN          { $$ = NODE($1, $4); }
    ;

from
    :                                               { $$ = NODE(0, 0); }
    | FROM sources                                  { $$ = NODE($2, 0); }
    ;

sources
    : joined
    | sources COMMA joined                          { $$ = NODE($1, $3); }
    ;

joined
    : source
    | joined join_kind JOIN source ON expression    { $$ = NODE($1, $2 + $4 + $6); }
    | joined join_kind JOIN source USING LPAREN names RPAREN { $$ = NODE($1, $2 + $4 + $7); }
    | joined CROSS JOIN source                      { $$ = NODE($1, $4); }
    | joined NATURAL join_kind JOIN source          { $$ = NODE($1, $3 + $5); }
    ;

join_kind
    :                                               { $$ = NODE(0, 0); }
    | INNER                                         { $$ = NODE(0, 0); }
    | LEFT outer                                    { $$ = NODE($2, 0); }
    | RIGHT outer                                   { $$ = NODE($2, 0); }
    | FULL outer                                    { $$ = NODE($2, 0); }
    ;

outer
    :                                               { $$ = NODE(0, 0); }
    | OUTER                                         { $$ = NODE(0, 0); }
    ;

source
    : qualified_name alias                          { $$ = NODE($1, $2); }
    | ONLY qualified_name alias                     { $$ = NODE($2, $3); }
    | call alias                                    { $$ = NODE($1, $2); }
    | LPAREN query RPAREN alias                     { $$ = NODE($2, $4); }
    | LATERAL LPAREN query RPAREN alias             { $$ = NODE($3, $5); }
    ;

alias
    :                                               { $$ = NODE(0, 0); }
    | NAME
    | AS name optional_columns                      { $$ = NODE($2, $3); }
    ;

where
    :                                               { $$ = NODE(0, 0); }
    | WHERE expression                              { $$ = NODE($2, 0); }
    ;

group_by
    :                                               { $$ = NODE(0, 0); }
    | GROUP BY expressions                          { $$ = NODE($3, 0); }
    ;

having
    :                                               { $$ = NODE(0, 0); }
    | HAVING expression                             { $$ = NODE($2, 0); }
    ;

windows
    :                                               { $$ = NODE(0, 0); }
    | WINDOW named_windows                          { $$ = NODE($2, 0); }
    ;

named_windows
    : name AS window                                { $$ = NODE($1, $3); }
    | named_windows COMMA name AS window            { $$ = NODE($1, $3 + $5); }
    ;

window
    : LPAREN partition_by order_by frame RPAREN     { $$ = NODE($2, $3 + $4); }
    ;

partition_by
    :                                               { $$ = NODE(0, 0); }
    | PARTITION BY expressions                      { $$ = NODE($3, 0); }
    ;

frame
    :                                               { $$ = NODE(0, 0); }
    | frame_unit frame_bound                        { $$ = NODE($1, $2); }
    | frame_unit BETWEEN frame_bound AND frame_bound { $$ = NODE($1, $3 + $5); }
    ;

frame_unit
    : ROWS                                          { $$ = NODE(0, 0); }
    | RANGE                                         { $$ = NODE(0, 0); }
    | GROUPS                                        { $$ = NODE(0, 0); }
    ;

frame_bound
    : UNBOUNDED PRECEDING                           { $$ = NODE(0, 0); }
    | UNBOUNDED FOLLOWING                           { $$ = NODE(0, 0); }
    | CURRENT ROW                                   { $$ = NODE(0, 0); }
    | INTEGER PRECEDING                             { $$ = NODE($1, 0); }
    | INTEGER FOLLOWING                             { $$ = NODE($1, 0); }
    ;

order_by
    :                                               { $$ = NODE(0, 0); }
    | ORDER BY sort_keys                            { $$ = NODE($3, 0); }
    ;

sort_keys
    : sort_key
    | sort_keys COMMA sort_key                      { $$ = NODE($1, $3); }
    ;

sort_key
    : expression direction nulls_order              { $$ = NODE($1, $2 + $3); }
    ;

direction
    :                                               { $$ = NODE(0, 0); }
    | ASC                                           { $$ = NODE(0, 0); }
    | DESC                                          { $$ = NODE(0, 0); }
    ;

nulls_order
    :                                               { $$ = NODE(0, 0); }
    | NULLS FIRST                                   { $$ = NODE(0, 0); }
    | NULLS LAST                                    { $$ = NODE(0, 0); }
    ;

limit
    :                                               { $$ = NODE(0, 0); }
    | LIMIT expression                              { $$ = NODE($2, 0); }
    | LIMIT expression OFFSET expression            { $$ = NODE($2, $4); }
    | OFFSET expression                             { $$ = NODE($2, 0); }
    | FETCH FIRST INTEGER ROWS ONLY                 { $$ = NODE($3, 0); }
    ;

locking
    :                                               { $$ = NODE(0, 0); }
    | FOR UPDATE lock_wait                          { $$ = NODE($3, 0); }
    | FOR SHARE lock_wait                           { $$ = NODE($3, 0); }
    ;

lock_wait
    :                                               { $$ = NODE(0, 0); }
    | NOWAIT                                        { $$ = NODE(0, 0); }
    | SKIP LOCKED                                   { $$ = NODE(0, 0); }
    ;

insert
    : INSERT INTO qualified_name optional_columns insert_source on_conflict returning
                                                    { $$ = NODE($3, $4 + $5 + $6 + $7); }
    ;

insert_source
    : query
    | DEFAULT VALUES                                { $$ = NODE(0, 0); }
    ;

on_conflict
    :                                               { $$ = NODE(0, 0); }
    | ON CONFLICT optional_columns DO NOTHING       { $$ = NODE($3, 0); }
    | ON CONFLICT optional_columns DO UPDATE SET assignments where { $$ = NODE($3, $7 + $8); }
    ;

returning
    :                                               { $$ = NODE(0, 0); }
    | RETURNING targets                             { $$ = NODE($2, 0); }
    ;

update
    : UPDATE qualified_name alias SET assignments from where returning
                                                    { $$ = NODE($2, $3 + $5 + $6 + $7 + $8); }
    ;

assignments
    : assignment
    | assignments COMMA assignment                  { $$ = NODE($1, $3); }
    ;

assignment
    : name EQ expression                            { $$ = NODE($1, $3); }
    | name EQ DEFAULT                               { $$ = NODE($1, 0); }
    | LPAREN names RPAREN EQ LPAREN expressions RPAREN { $$ = NODE($2, $6); }
    ;

delete
    : DELETE FROM qualified_name alias using where returning { $$ = NODE($3, $4 + $5 + $6 + $7); }
    ;

using
    :                                               { $$ = NODE(0, 0); }
    | USING sources                                 { $$ = NODE($2, 0); }
    ;

merge
    : MERGE INTO qualified_name alias USING source ON expression merge_cases
                                                    { $$ = NODE($3, $4 + $6 + $8 + $9); }
    ;

merge_cases
    : merge_case
    | merge_cases merge_case                        { $$ = NODE($1, $2); }
    ;

merge_case
    : WHEN MATCHED THEN UPDATE SET assignments      { $$ = NODE($6, 0); }
    | WHEN MATCHED THEN DELETE                      { $$ = NODE(0, 0); }
    | WHEN NOT MATCHED THEN INSERT optional_columns VALUES rows { $$ = NODE($6, $8); }
    ;

create_table
    : CREATE persistence TABLE if_not_exists qualified_name LPAREN elements RPAREN table_options
                                                    { $$ = NODE($2, $4 + $5 + $7 + $9); }
    | CREATE persistence TABLE if_not_exists qualified_name AS query
                                                    { $$ = NODE($2, $4 + $5 + $7); }
    ;

persistence
    :                                               { $$ = NODE(0, 0); }
    | TEMPORARY                                     { $$ = NODE(0, 0); }
    | UNLOGGED                                      { $$ = NODE(0, 0); }
    ;

if_not_exists
    :                                               { $$ = NODE(0, 0); }
    | IF NOT EXISTS                                 { $$ = NODE(0, 0); }
    ;

if_exists
    :                                               { $$ = NODE(0, 0); }
    | IF EXISTS                                     { $$ = NODE(0, 0); }
    ;

elements
    : element
    | elements COMMA element                        { $$ = NODE($1, $3); }
    ;

element
    : column
    | table_constraint
    | LIKE qualified_name                           { $$ = NODE($2, 0); }
    ;

column
    : name type column_constraints                  { $$ = NODE($1, $2 + $3); }
    ;

column_constraints
    :                                               { $$ = NODE(0, 0); }
    | column_constraints column_constraint          { $$ = NODE($1, $2); }
    | column_constraints CONSTRAINT name column_constraint { $$ = NODE($1, $3 + $4); }
    ;

column_constraint
    : NOT NULL_WORD                                 { $$ = NODE(0, 0); }
    | NULL_WORD                                     { $$ = NODE(0, 0); }
    | UNIQUE                                        { $$ = NODE(0, 0); }
    | PRIMARY KEY                                   { $$ = NODE(0, 0); }
    | DEFAULT primary                               { $$ = NODE($2, 0); }
    | CHECK LPAREN expression RPAREN                { $$ = NODE($3, 0); }
    | COLLATE qualified_name                        { $$ = NODE($2, 0); }
    | references
    | GENERATED ALWAYS AS IDENTITY                  { $$ = NODE(0, 0); }
    | GENERATED ALWAYS AS LPAREN expression RPAREN STORED { $$ = NODE($5, 0); }
    ;

table_constraint
    : constraint_body
    | CONSTRAINT name constraint_body               { $$ = NODE($2, $3); }
    ;

constraint_body
    : PRIMARY KEY LPAREN names RPAREN               { $$ = NODE($4, 0); }
    | UNIQUE LPAREN names RPAREN                    { $$ = NODE($3, 0); }
    | CHECK LPAREN expression RPAREN                { $$ = NODE($3, 0); }
    | FOREIGN KEY LPAREN names RPAREN references    { $$ = NODE($4, $6); }
    ;

references
    : REFERENCES qualified_name optional_columns key_actions { $$ = NODE($2, $3 + $4); }
    ;

key_actions
    :                                               { $$ = NODE(0, 0); }
    | key_actions ON DELETE key_action              { $$ = NODE($1, $4); }
    | key_actions ON UPDATE key_action              { $$ = NODE($1, $4); }
    ;

key_action
    : CASCADE                                       { $$ = NODE(0, 0); }
    | RESTRICT                                      { $$ = NODE(0, 0); }
    | NO ACTION                                     { $$ = NODE(0, 0); }
    | SET NULL_WORD                                 { $$ = NODE(0, 0); }
    | SET DEFAULT                                   { $$ = NODE(0, 0); }
    ;

table_options
    :                                               { $$ = NODE(0, 0); }
    | table_options INHERITS LPAREN qualified_names RPAREN { $$ = NODE($1, $4); }
    | table_options PARTITION BY name LPAREN expressions RPAREN { $$ = NODE($1, $4 + $6); }
    | table_options WITH LPAREN assignments RPAREN  { $$ = NODE($1, $4); }
    | table_options TABLESPACE name                 { $$ = NODE($1, $3); }
    ;

create_index
    : CREATE unique INDEX concurrently if_not_exists name ON qualified_name index_method LPAREN sort_keys RPAREN include where
                                                    { $$ = NODE($2, $4 + $5 + $6 + $8 + $9 + $11 + $13 + $14); }
    ;

unique
    :                                               { $$ = NODE(0, 0); }
    | UNIQUE                                        { $$ = NODE(0, 0); }
    ;

concurrently
    :                                               { $$ = NODE(0, 0); }
    | CONCURRENTLY                                  { $$ = NODE(0, 0); }
    ;

index_method
    :                                               { $$ = NODE(0, 0); }
    | USING name                                    { $$ = NODE($2, 0); }
    ;

include
    :                                               { $$ = NODE(0, 0); }
    | INCLUDE LPAREN names RPAREN                   { $$ = NODE($3, 0); }
    ;

create_view
    : CREATE or_replace VIEW qualified_name optional_columns AS query
                                                    { $$ = NODE($2, $4 + $5 + $7); }
    | CREATE MATERIALIZED VIEW qualified_name optional_columns AS query { $$ = NODE($4, $5 + $7); }
    ;

or_replace
    : OR REPLACE                                    { $$ = NODE(0, 0); }
    | persistence
    ;

create_sequence
    : CREATE persistence SEQUENCE if_not_exists qualified_name sequence_options
                                                    { $$ = NODE($2, $4 + $5 + $6); }
    ;

alter_sequence
    : ALTER SEQUENCE if_exists qualified_name sequence_options { $$ = NODE($3, $4 + $5); }
    ;

sequence_options
    :                                               { $$ = NODE(0, 0); }
    | sequence_options sequence_option              { $$ = NODE($1, $2); }
    ;

sequence_option
    : START WITH signed                             { $$ = NODE($3, 0); }
    | RESTART                                       { $$ = NODE(0, 0); }
    | INCREMENT BY signed                           { $$ = NODE($3, 0); }
    | MINVALUE signed                               { $$ = NODE($2, 0); }
    | MAXVALUE signed                               { $$ = NODE($2, 0); }
    | CACHE signed                                  { $$ = NODE($2, 0); }
    | CYCLE                                         { $$ = NODE(0, 0); }
    | NO CYCLE                                      { $$ = NODE(0, 0); }
    | OWNED BY qualified_name                       { $$ = NODE($3, 0); }
    ;

signed
    : INTEGER
    | MINUS INTEGER                                 { $$ = NODE($2, 0); }
    ;

create_trigger
    : CREATE TRIGGER name trigger_time trigger_events ON qualified_name trigger_scope trigger_condition EXECUTE FUNCTION call
                                                    { $$ = NODE($3, $4 + $5 + $7 + $8 + $9 + $12); }
    ;

trigger_time
    : BEFORE                                        { $$ = NODE(0, 0); }
    | AFTER                                         { $$ = NODE(0, 0); }
    | INSTEAD OF                                    { $$ = NODE(0, 0); }
    ;

trigger_events
    : trigger_event
    | trigger_events OR trigger_event               { $$ = NODE($1, $3); }
    ;

trigger_event
    : INSERT                                        { $$ = NODE(0, 0); }
    | DELETE                                        { $$ = NODE(0, 0); }
    | TRUNCATE                                      { $$ = NODE(0, 0); }
    | UPDATE                                        { $$ = NODE(0, 0); }
    | UPDATE OF names                               { $$ = NODE($3, 0); }
    ;

trigger_scope
    :                                               { $$ = NODE(0, 0); }
    | FOR EACH ROW                                  { $$ = NODE(0, 0); }
    | FOR EACH STATEMENT                            { $$ = NODE(0, 0); }
    ;

trigger_condition
    :                                               { $$ = NODE(0, 0); }
    | WHEN LPAREN expression RPAREN                 { $$ = NODE($3, 0); }
    ;

create_function
    : CREATE or_replace FUNCTION qualified_name signature RETURNS result function_options
                                                    { $$ = NODE($2, $4 + $5 + $7 + $8); }
    | CREATE or_replace PROCEDURE qualified_name signature function_options
                                                    { $$ = NODE($2, $4 + $5 + $6); }
    ;

signature
    : LPAREN RPAREN                                 { $$ = NODE(0, 0); }
    | LPAREN parameters RPAREN                      { $$ = NODE($2, 0); }
    ;

parameters
    : parameter
    | parameters COMMA parameter                    { $$ = NODE($1, $3); }
    ;

parameter
    : mode name type                                { $$ = NODE($1, $2 + $3); }
    | mode name type DEFAULT expression             { $$ = NODE($1, $2 + $3 + $5); }
    ;

mode
    :                                               { $$ = NODE(0, 0); }
    | IN                                            { $$ = NODE(0, 0); }
    | OUT                                           { $$ = NODE(0, 0); }
    | INOUT                                         { $$ = NODE(0, 0); }
    | VARIADIC                                      { $$ = NODE(0, 0); }
    ;

result
    : type
    | SETOF type                                    { $$ = NODE($2, 0); }
    | TABLE LPAREN parameters RPAREN                { $$ = NODE($3, 0); }
    ;

function_options
    : function_option
    | function_options function_option              { $$ = NODE($1, $2); }
    ;

function_option
    : AS STRING                                     { $$ = NODE($2, 0); }
    | LANGUAGE name                                 { $$ = NODE($2, 0); }
    | IMMUTABLE                                     { $$ = NODE(0, 0); }
    | STABLE                                        { $$ = NODE(0, 0); }
    | VOLATILE                                      { $$ = NODE(0, 0); }
    | STRICT                                        { $$ = NODE(0, 0); }
    | SECURITY DEFINER                              { $$ = NODE(0, 0); }
    | SECURITY INVOKER                              { $$ = NODE(0, 0); }
    | PARALLEL name                                 { $$ = NODE($2, 0); }
    | COST INTEGER                                  { $$ = NODE($2, 0); }
    ;

create_schema
    : CREATE SCHEMA if_not_exists name              { $$ = NODE($3, $4); }
    | CREATE SCHEMA if_not_exists name AUTHORIZATION name { $$ = NODE($3, $4 + $6); }
    | CREATE DATABASE name                          { $$ = NODE($3, 0); }
    | CREATE EXTENSION if_not_exists name           { $$ = NODE($3, $4); }
    ;

create_role
    : CREATE ROLE name role_options                 { $$ = NODE($3, $4); }
    | ALTER ROLE name role_options                  { $$ = NODE($3, $4); }
    ;

role_options
    :                                               { $$ = NODE(0, 0); }
    | role_options LOGIN                            { $$ = NODE($1, 0); }
    | role_options PASSWORD STRING                  { $$ = NODE($1, $3); }
    | role_options VALID UNTIL STRING               { $$ = NODE($1, $4); }
    | role_options CONNECTION LIMIT signed          { $$ = NODE($1, $4); }
    ;

create_type
    : CREATE TYPE qualified_name AS ENUM LPAREN expressions RPAREN { $$ = NODE($3, $7); }
    | CREATE TYPE qualified_name AS LPAREN elements RPAREN { $$ = NODE($3, $6); }
    | CREATE DOMAIN qualified_name AS type column_constraints { $$ = NODE($3, $5 + $6); }
    ;

alter_table
    : ALTER TABLE if_exists qualified_name alterations { $$ = NODE($3, $4 + $5); }
    ;

alterations
    : alteration
    | alterations COMMA alteration                  { $$ = NODE($1, $3); }
    ;

alteration
    : ADD COLUMN if_not_exists column               { $$ = NODE($3, $4); }
    | ADD table_constraint                          { $$ = NODE($2, 0); }
    | DROP COLUMN if_exists name behavior           { $$ = NODE($3, $4 + $5); }
    | DROP CONSTRAINT if_exists name behavior       { $$ = NODE($3, $4 + $5); }
    | ALTER COLUMN name column_change               { $$ = NODE($3, $4); }
    | RENAME TO name                                { $$ = NODE($3, 0); }
    | RENAME COLUMN name TO name                    { $$ = NODE($3, $5); }
    | OWNER TO name                                 { $$ = NODE($3, 0); }
    | SET SCHEMA name                               { $$ = NODE($3, 0); }
    | ENABLE TRIGGER name                           { $$ = NODE($3, 0); }
    | DISABLE TRIGGER name                          { $$ = NODE($3, 0); }
    | VALIDATE CONSTRAINT name                      { $$ = NODE($3, 0); }
    ;

column_change
    : TYPE type                                     { $$ = NODE($2, 0); }
    | TYPE type USING expression                    { $$ = NODE($2, $4); }
    | SET DEFAULT expression                        { $$ = NODE($3, 0); }
    | DROP DEFAULT                                  { $$ = NODE(0, 0); }
    | SET NOT NULL_WORD                             { $$ = NODE(0, 0); }
    | DROP NOT NULL_WORD                            { $$ = NODE(0, 0); }
    | SET STATISTICS signed                         { $$ = NODE($3, 0); }
    ;

drop
    : DROP object_kind if_exists qualified_names behavior { $$ = NODE($2, $3 + $4 + $5); }
    ;

object_kind
    : TABLE                                         { $$ = NODE(0, 0); }
    | INDEX                                         { $$ = NODE(0, 0); }
    | VIEW                                          { $$ = NODE(0, 0); }
    | MATERIALIZED VIEW                             { $$ = NODE(0, 0); }
    | SEQUENCE                                      { $$ = NODE(0, 0); }
    | SCHEMA                                        { $$ = NODE(0, 0); }
    | DATABASE                                      { $$ = NODE(0, 0); }
    | EXTENSION                                     { $$ = NODE(0, 0); }
    | FUNCTION                                      { $$ = NODE(0, 0); }
    | PROCEDURE                                     { $$ = NODE(0, 0); }
    | TRIGGER                                       { $$ = NODE(0, 0); }
    | TYPE                                          { $$ = NODE(0, 0); }
    | DOMAIN                                        { $$ = NODE(0, 0); }
    | ROLE                                          { $$ = NODE(0, 0); }
    ;

behavior
    :                                               { $$ = NODE(0, 0); }
    | CASCADE                                       { $$ = NODE(0, 0); }
    | RESTRICT                                      { $$ = NODE(0, 0); }
    ;

truncate
    : TRUNCATE TABLE qualified_names behavior       { $$ = NODE($3, $4); }
    | TRUNCATE TABLE qualified_names RESTART IDENTITY behavior { $$ = NODE($3, $6); }
    ;

grant
    : GRANT privileges ON object_kind qualified_names TO names { $$ = NODE($2, $4 + $5 + $7); }
    | GRANT privileges ON object_kind qualified_names TO names WITH GRANT OPTION
                                                    { $$ = NODE($2, $4 + $5 + $7); }
    ;

revoke
    : REVOKE privileges ON object_kind qualified_names FROM names behavior
                                                    { $$ = NODE($2, $4 + $5 + $7 + $8); }
    ;

privileges
    : ALL                                           { $$ = NODE(0, 0); }
    | ALL PRIVILEGES                                { $$ = NODE(0, 0); }
    | privilege_list
    ;

privilege_list
    : privilege optional_columns                    { $$ = NODE($1, $2); }
    | privilege_list COMMA privilege optional_columns { $$ = NODE($1, $3 + $4); }
    ;

privilege
    : SELECT                                        { $$ = NODE(0, 0); }
    | INSERT                                        { $$ = NODE(0, 0); }
    | UPDATE                                        { $$ = NODE(0, 0); }
    | DELETE                                        { $$ = NODE(0, 0); }
    | TRUNCATE                                      { $$ = NODE(0, 0); }
    | REFERENCES                                    { $$ = NODE(0, 0); }
    | EXECUTE                                       { $$ = NODE(0, 0); }
    | USAGE                                         { $$ = NODE(0, 0); }
    | CREATE                                        { $$ = NODE(0, 0); }
    ;

transaction
    : BEGIN_WORD transaction_modes                  { $$ = NODE($2, 0); }
    | START TRANSACTION transaction_modes           { $$ = NODE($3, 0); }
    | COMMIT                                        { $$ = NODE(0, 0); }
    | ROLLBACK                                      { $$ = NODE(0, 0); }
    | SAVEPOINT name                                { $$ = NODE($2, 0); }
    | RELEASE SAVEPOINT name                        { $$ = NODE($3, 0); }
    | ROLLBACK TO SAVEPOINT name                    { $$ = NODE($4, 0); }
    ;

transaction_modes
    :                                               { $$ = NODE(0, 0); }
    | transaction_modes ISOLATION LEVEL isolation   { $$ = NODE($1, $4); }
    | transaction_modes READ ONLY                   { $$ = NODE($1, 0); }
    | transaction_modes READ WRITE                  { $$ = NODE($1, 0); }
    | transaction_modes DEFERRABLE                  { $$ = NODE($1, 0); }
    ;

isolation
    : SERIALIZABLE                                  { $$ = NODE(0, 0); }
    | REPEATABLE READ                               { $$ = NODE(0, 0); }
    | READ COMMITTED                                { $$ = NODE(0, 0); }
    | READ UNCOMMITTED                              { $$ = NODE(0, 0); }
    ;

setting
    : SET qualified_name TO expressions             { $$ = NODE($2, $4); }
    | SET qualified_name EQ expressions             { $$ = NODE($2, $4); }
    | SET qualified_name TO DEFAULT                 { $$ = NODE($2, 0); }
    | RESET qualified_name                          { $$ = NODE($2, 0); }
    | RESET ALL                                     { $$ = NODE(0, 0); }
    | SHOW qualified_name                           { $$ = NODE($2, 0); }
    | SHOW ALL                                      { $$ = NODE(0, 0); }
    | LISTEN name                                   { $$ = NODE($2, 0); }
    | NOTIFY name                                   { $$ = NODE($2, 0); }
    | NOTIFY name COMMA STRING                      { $$ = NODE($2, $4); }
    ;

cursor
    : DECLARE name scroll CURSOR FOR query          { $$ = NODE($2, $3 + $6); }
    | FETCH fetch_direction FROM name               { $$ = NODE($2, $4); }
    | MOVE fetch_direction FROM name                { $$ = NODE($2, $4); }
    | CLOSE name                                    { $$ = NODE($2, 0); }
    ;

scroll
    :                                               { $$ = NODE(0, 0); }
    | SCROLL                                        { $$ = NODE(0, 0); }
    | NO SCROLL                                     { $$ = NODE(0, 0); }
    ;

fetch_direction
    : NEXT                                          { $$ = NODE(0, 0); }
    | PRIOR                                         { $$ = NODE(0, 0); }
    | FIRST                                         { $$ = NODE(0, 0); }
    | LAST                                          { $$ = NODE(0, 0); }
    | ALL                                           { $$ = NODE(0, 0); }
    | ABSOLUTE signed                               { $$ = NODE($2, 0); }
    | RELATIVE signed                               { $$ = NODE($2, 0); }
    | FORWARD signed                                { $$ = NODE($2, 0); }
    | BACKWARD signed                               { $$ = NODE($2, 0); }
    ;

prepared
    : PREPARE name AS explainable                   { $$ = NODE($2, $4); }
    | EXECUTE name                                  { $$ = NODE($2, 0); }
    | EXECUTE call                                  { $$ = NODE($2, 0); }
    | DEALLOCATE name                               { $$ = NODE($2, 0); }
    | CALL call                                     { $$ = NODE($2, 0); }
    ;

copy
    : COPY qualified_name optional_columns FROM copy_file copy_options
                                                    { $$ = NODE($2, $3 + $5 + $6); }
    | COPY qualified_name optional_columns TO copy_file copy_options
                                                    { $$ = NODE($2, $3 + $5 + $6); }
    | COPY LPAREN query RPAREN TO copy_file copy_options { $$ = NODE($3, $6 + $7); }
    ;

copy_file
    : STRING
    | STDIN                                         { $$ = NODE(0, 0); }
    | STDOUT                                        { $$ = NODE(0, 0); }
    | PROGRAM STRING                                { $$ = NODE($2, 0); }
    ;

copy_options
    :                                               { $$ = NODE(0, 0); }
    | copy_options CSV                              { $$ = NODE($1, 0); }
    | copy_options HEADER                           { $$ = NODE($1, 0); }
    | copy_options BINARY                           { $$ = NODE($1, 0); }
    | copy_options DELIMITER STRING                 { $$ = NODE($1, $3); }
    | copy_options ENCODING STRING                  { $$ = NODE($1, $3); }
    ;

maintenance
    : VACUUM                                        { $$ = NODE(0, 0); }
    | VACUUM qualified_names                        { $$ = NODE($2, 0); }
    | VACUUM FULL qualified_names                   { $$ = NODE($3, 0); }
    | ANALYZE qualified_names                       { $$ = NODE($2, 0); }
    | REINDEX object_kind qualified_name            { $$ = NODE($2, $3); }
    | CLUSTER qualified_name index_method           { $$ = NODE($2, $3); }
    | CHECKPOINT                                    { $$ = NODE(0, 0); }
    | REFRESH MATERIALIZED VIEW concurrently qualified_name { $$ = NODE($4, $5); }
    | LOCK TABLE qualified_names lock_wait          { $$ = NODE($3, $4); }
    ;

comment
    : COMMENT ON object_kind qualified_name IS STRING { $$ = NODE($3, $4 + $6); }
    | COMMENT ON COLUMN qualified_name IS STRING    { $$ = NODE($4, $6); }
    ;

explain
    : EXPLAIN explainable                           { $$ = NODE($2, 0); }
    | EXPLAIN ANALYZE explainable                   { $$ = NODE($3, 0); }
    | EXPLAIN VERBOSE explainable                   { $$ = NODE($3, 0); }
    ;

explainable
    : query
    | insert
    | update
    | delete
    | merge
    ;

type
    : simple_type
    | type LBRACKET RBRACKET                        { $$ = NODE($1, 0); }
    ;

simple_type
    : NAME
    | NAME LPAREN expressions RPAREN                { $$ = NODE($1, $3); }
    | SMALLINT                                      { $$ = NODE(0, 0); }
    | INT                                           { $$ = NODE(0, 0); }
    | BIGINT                                        { $$ = NODE(0, 0); }
    | BOOLEAN                                       { $$ = NODE(0, 0); }
    | REAL                                          { $$ = NODE(0, 0); }
    | DOUBLE PRECISION                              { $$ = NODE(0, 0); }
    | NUMERIC size                                  { $$ = NODE($2, 0); }
    | DECIMAL size                                  { $$ = NODE($2, 0); }
    | CHARACTER size                                { $$ = NODE($2, 0); }
    | CHARACTER VARYING size                        { $$ = NODE($3, 0); }
    | VARCHAR size                                  { $$ = NODE($2, 0); }
    | INTERVAL                                      { $$ = NODE(0, 0); }
    | TIMESTAMP size                                { $$ = NODE($2, 0); }
    | TIMESTAMP size WITHOUT TIME ZONE              { $$ = NODE($2, 0); }
    | TIME size                                     { $$ = NODE($2, 0); }
    ;

size
    :                                               { $$ = NODE(0, 0); }
    | LPAREN INTEGER RPAREN                         { $$ = NODE($2, 0); }
    | LPAREN INTEGER COMMA INTEGER RPAREN           { $$ = NODE($2, $4); }
    ;

expressions
    : expression
    | expressions COMMA expression                  { $$ = NODE($1, $3); }
    ;

expression
    : predicate
    | expression OR expression                      { $$ = NODE($1, $3); }
    | expression AND expression                     { $$ = NODE($1, $3); }
    | NOT expression                                { $$ = NODE($2, 0); }
    ;

predicate
    : operand
    | operand comparison operand                    { $$ = NODE($1, $2 + $3); }
    | operand comparison ANY LPAREN query RPAREN    { $$ = NODE($1, $2 + $5); }
    | operand comparison ALL LPAREN query RPAREN    { $$ = NODE($1, $2 + $5); }
    | operand IS negation truth                     { $$ = NODE($1, $3 + $4); }
    | operand IS negation DISTINCT FROM operand     { $$ = NODE($1, $3 + $6); }
    | operand negation BETWEEN operand AND operand  { $$ = NODE($1, $2 + $4 + $6); }
    | operand negation LIKE operand                 { $$ = NODE($1, $2 + $4); }
    | operand negation ILIKE operand                { $$ = NODE($1, $2 + $4); }
    | operand negation IN LPAREN expressions RPAREN { $$ = NODE($1, $2 + $5); }
    | operand negation IN LPAREN query RPAREN       { $$ = NODE($1, $2 + $5); }
    ;

comparison
    : EQ                                            { $$ = NODE(0, 0); }
    | NE                                            { $$ = NODE(0, 0); }
    | LT                                            { $$ = NODE(0, 0); }
    | LE                                            { $$ = NODE(0, 0); }
    | GT                                            { $$ = NODE(0, 0); }
    | GE                                            { $$ = NODE(0, 0); }
    ;

negation
    :                                               { $$ = NODE(0, 0); }
    | NOT                                           { $$ = NODE(0, 0); }
    ;

truth
    : NULL_WORD                                     { $$ = NODE(0, 0); }
    | TRUE_WORD                                     { $$ = NODE(0, 0); }
    | FALSE_WORD                                    { $$ = NODE(0, 0); }
    ;

operand
    : primary
    | operand CONCATENATE operand                   { $$ = NODE($1, $3); }
    | operand PLUS operand                          { $$ = NODE($1, $3); }
    | operand MINUS operand                         { $$ = NODE($1, $3); }
    | operand STAR operand                          { $$ = NODE($1, $3); }
    | operand SLASH operand                         { $$ = NODE($1, $3); }
    | operand PERCENT operand                       { $$ = NODE($1, $3); }
    | operand CARET operand                         { $$ = NODE($1, $3); }
    | MINUS operand %prec UNARY                     { $$ = NODE($2, 0); }
    | operand TYPECAST simple_type                  { $$ = NODE($1, $3); }
    ;

primary
    : qualified_name
    | qualified_name DOT STAR                       { $$ = NODE($1, 0); }
    | qualified_name LBRACKET expression RBRACKET   { $$ = NODE($1, $3); }
    | literal
    | PARAMETER
    | call filter over                              { $$ = NODE($1, $2 + $3); }
    | LPAREN expressions RPAREN                     { $$ = NODE($2, 0); }
    | LPAREN query RPAREN                           { $$ = NODE($2, 0); }
    | EXISTS LPAREN query RPAREN                    { $$ = NODE($3, 0); }
    | ARRAY LBRACKET expressions RBRACKET           { $$ = NODE($3, 0); }
    | CASE subject whens otherwise END              { $$ = NODE($2, $3 + $4); }
    | CAST LPAREN expression AS type RPAREN         { $$ = NODE($3, $5); }
    | COALESCE LPAREN expressions RPAREN            { $$ = NODE($3, 0); }
    | NULLIF LPAREN expression COMMA expression RPAREN { $$ = NODE($3, $5); }
    | EXTRACT LPAREN name FROM expression RPAREN    { $$ = NODE($3, $5); }
    | CURRENT_DATE                                  { $$ = NODE(0, 0); }
    | CURRENT_TIMESTAMP                             { $$ = NODE(0, 0); }
    | CURRENT_USER                                  { $$ = NODE(0, 0); }
    ;

literal
    : INTEGER
    | FRACTION
    | STRING
    | truth
    | INTERVAL STRING                               { $$ = NODE($2, 0); }
    | TIMESTAMP STRING                              { $$ = NODE($2, 0); }
    ;

call
    : qualified_name LPAREN RPAREN                  { $$ = NODE($1, 0); }
    | qualified_name LPAREN STAR RPAREN             { $$ = NODE($1, 0); }
    | qualified_name LPAREN expressions order_by RPAREN { $$ = NODE($1, $3 + $4); }
    | qualified_name LPAREN DISTINCT expressions RPAREN { $$ = NODE($1, $4); }
    ;

filter
    :                                               { $$ = NODE(0, 0); }
    | FILTER LPAREN WHERE expression RPAREN         { $$ = NODE($4, 0); }
    ;

over
    :                                               { $$ = NODE(0, 0); }
    | OVER name                                     { $$ = NODE($2, 0); }
    | OVER window                                   { $$ = NODE($2, 0); }
    ;

subject
    :                                               { $$ = NODE(0, 0); }
    | expression
    ;

whens
    : WHEN expression THEN expression               { $$ = NODE($2, $4); }
    | whens WHEN expression THEN expression         { $$ = NODE($1, $3 + $5); }
    ;

otherwise
    :                                               { $$ = NODE(0, 0); }
    | ELSE expression                               { $$ = NODE($2, 0); }
    ;

optional_columns
    :                                               { $$ = NODE(0, 0); }
    | LPAREN names RPAREN                           { $$ = NODE($2, 0); }
    ;

qualified_names
    : qualified_name
    | qualified_names COMMA qualified_name          { $$ = NODE($1, $3); }
    ;

qualified_name
    : name
    | qualified_name DOT label                      { $$ = NODE($1, $3); }
    ;

names
    : name
    | names COMMA name                              { $$ = NODE($1, $3); }
    ;

name
    : NAME
    | unreserved_keyword
    ;

label
    : name
    | reserved_keyword
    ;

unreserved_keyword
    : ABSOLUTE | ACTION | ADD | AFTER | ALTER | ALWAYS | BACKWARD | BEFORE | BEGIN_WORD | BIGINT
    | BINARY | BOOLEAN | BY | CACHE | CALL | CASCADE | CHARACTER | CHECKPOINT | CLOSE | CLUSTER
    | COMMENT | COMMIT | COMMITTED | CONFLICT | CONNECTION | COPY | COST | CSV | CURRENT | CURSOR
    | CYCLE | DATABASE | DEALLOCATE | DECIMAL | DECLARE | DEFERRABLE | DEFINER | DELETE
    | DELIMITER | DISABLE | DOMAIN | DOUBLE | DROP | EACH | ENABLE | ENCODING | ENUM | EXECUTE
    | EXPLAIN | EXTENSION | FILTER | FIRST | FOLLOWING | FORWARD | FUNCTION | GENERATED | GROUPS
    | HEADER | IDENTITY | IMMUTABLE | INCLUDE | INCREMENT | INDEX | INHERITS | INSERT | INSTEAD
    | INT | INVOKER | ISOLATION | KEY | LANGUAGE | LAST | LEVEL | LISTEN | LOCK | LOCKED | LOGIN
    | MATCHED | MATERIALIZED | MAXVALUE | MERGE | MINVALUE | MOVE | NEXT | NO | NOTHING | NOTIFY
    | NOWAIT | NULLS | NUMERIC | OF | OPTION | OVER | OWNED | OWNER | PARALLEL | PARTITION
    | PASSWORD | PRECEDING | PRECISION | PREPARE | PRIOR | PRIVILEGES | PROCEDURE | PROGRAM
    | RANGE | READ | REAL | REFRESH | REINDEX | RELATIVE | RELEASE | RENAME | REPEATABLE | REPLACE
    | RESET | RESTART | RESTRICT | RETURNS | REVOKE | ROLE | ROLLBACK | ROW | ROWS | SAVEPOINT
    | SCHEMA | SCROLL | SECURITY | SEQUENCE | SERIALIZABLE | SET | SETOF | SHARE | SHOW | SKIP
    | SMALLINT | STABLE | START | STATEMENT | STATISTICS | STDIN | STDOUT | STORED | STRICT
    | TABLESPACE | TEMPORARY | TIME | TRANSACTION | TRIGGER | TRUNCATE | TYPE | UNBOUNDED
    | UNCOMMITTED | UNLOGGED | UNTIL | UPDATE | USAGE | VACUUM | VALID | VALIDATE | VARCHAR
    | VARYING | VERBOSE | VIEW | VOLATILE | WITHOUT | WRITE | ZONE
    ;

reserved_keyword
    : ALL | ANALYZE | AND | ANY | ARRAY | AS | ASC | AUTHORIZATION | BETWEEN | CASE | CAST | CHECK
    | COALESCE | COLLATE | COLUMN | CONCURRENTLY | CONSTRAINT | CREATE | CROSS | CURRENT_DATE
    | CURRENT_TIMESTAMP | CURRENT_USER | DEFAULT | DESC | DISTINCT | DO | ELSE | END | EXCEPT
    | EXISTS | EXTRACT | FALSE_WORD | FETCH | FOR | FOREIGN | FROM | FULL | GRANT | GROUP | HAVING
    | IF | ILIKE | IN | INNER | INOUT | INTERSECT | INTERVAL | INTO | IS | JOIN | LATERAL | LEFT | LIKE
    | LIMIT | NATURAL | NOT | NULLIF | NULL_WORD | OFFSET | ON | ONLY | OR | ORDER | OUT | OUTER
    | PRIMARY | RECURSIVE | REFERENCES | RETURNING | RIGHT | SELECT | TABLE | THEN | TIMESTAMP
    | TO | TRUE_WORD | UNION | UNIQUE | USING | VALUES | VARIADIC | WHEN | WHERE | WINDOW | WITH
    ;
