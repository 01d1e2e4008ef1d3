/* A client for tests, which holds a session in the same process and has one document open.
 *
 * In a text, ‸ marks the cursor. Answers are given in a short form: a range as the text in it, in
 * brackets, after its line's number from 1.
 */
#ifndef TESTS_UNIT_LSP_CLIENT_H
#define TESTS_UNIT_LSP_CLIENT_H

#include "lsp/session.h"

typedef struct {
    Session session;
    Arena *arena;
    EditorPosition cursor;
} Client;

/* Its session has begun. */
Client *client_create(const Language *language);
void client_destroy(Client *client);

/* Returns the last message that comes of it, or NULL. */
const Json *client_send(Client *client, const char *format, ...) PRINTF_LIKE(2, 3);
void client_open(Client *client, const char *text);
/* Asks about the cursor. `more` is further members of the parameters, each after a comma. */
const Json *client_ask(Client *client, const char *method, const char *more);

/* Each of these opens the text first. A list has a space or a newline after each item. */
const char *hover_of(Client *client, const char *text);
const char *places_of(Client *client, const char *method, const char *text);
const char *completions_of(Client *client, const char *text);
const char *outline_of(Client *client, const char *text);
const char *tokens_in(Client *client, const char *text);
const char *diagnostics_of(Client *client, const char *text);
/* The new text, or the reason for a refusal. */
const char *renamed(Client *client, const char *text, const char *name);
/* The text after the first quick fix at the cursor, or "no fix". */
const char *fixed(Client *client, const char *text);

#define ASSERT_CONTAINS(string, part)                                       \
    do {                                                                    \
        const char *whole = (string);                                       \
        ck_assert_msg(strstr(whole, part), "'%s' lacks '%s'", whole, part); \
    } while (0)

#endif
