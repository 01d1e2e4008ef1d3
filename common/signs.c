#include "common/signs.h"

#include "common/text.h"

#include <string.h>

int epsilon_length(const char *text)
{
    return length_of_any(text, (const char *const[]){"ε", "ϵ", "ɛ", "𝜀", "𝜖", NULL});
}

int empty_sign_length(const char *text)
{
    return epsilon_length(text) +
           length_of_any(text, (const char *const[]){"λ", "Λ", "𝜆", "∈", "∊", NULL});
}

int length_of_any(const char *text, const char *const *spellings)
{
    for (; *spellings; spellings++)
        if (starts_with(text, *spellings))
            return (int)strlen(*spellings);
    return 0;
}
