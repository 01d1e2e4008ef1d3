/* A value that counts its instances, and that can be made to throw as one is made or copied. */
#ifndef TESTS_PARSERS_OBJECT_HH
#define TESTS_PARSERS_OBJECT_HH

#include <cstdlib>
#include <ostream>

struct Fault {
};

class Object
{
  public:
    Object(int given = 0) : number(given), self(this)
    {
        step();
        alive()++;
    }
    Object(const Object &other) : number(other), self(this)
    {
        step();
        alive()++;
    }
    Object &operator=(const Object &other) /* NOLINT(bugprone-unhandled-self-assignment) */
    {
        check();
        step();
        number = other;
        return *this;
    }
    ~Object()
    {
        check();
        self = this + 1;
        alive()--;
    }
    operator int() const
    {
        check();
        return number;
    }

    static int &alive()
    {
        static int count;
        return count;
    }
    /* The operations left until one throws. Below 1, none does. */
    static long &fuse()
    {
        static long count;
        return count;
    }

  private:
    static void step()
    {
#ifdef __EXCEPTIONS
        if (--fuse() == 0)
            throw Fault();
#endif
    }
    /* Fails if it was never made, was destroyed already, or was moved as mere bytes. */
    void check() const
    {
        if (self != this)
            std::abort();
    }

    int number;
    const Object *volatile self;
};

#endif
