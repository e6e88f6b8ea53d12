using System.Numerics;

namespace MaxNorm.Tests.Reference;

/// <summary>Pure costs that a seed decides, for a grid of any size.</summary>
internal static class RandomCosts
{
    // Which of four drawn costs each entry gets: general tables, single dear or cheap entries, and partial ties.
    private static readonly int[][] Shapes = [[0, 1, 2, 3], [0, 1, 2, 3], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [0, 1, 1, 2], [0, 0, 1, 2], [0, 0, 1, 1]];
    private static readonly int[] SymmetricShape = [0, 1, 1, 0];

    /// <summary>Independent entries below a limit, with unary terms and neither seeds nor a mask.</summary>
    public static GridCosts<T> Uniform<T>(int seed, int limit = 1_000_000)
        where T : INumber<T> =>
        new((p, q, a, b) => T.CreateChecked(Below(limit, seed, p.Index, q.Index, (a ? 2 : 0) + (b ? 1 : 0))))
        {
            Unary = (p, label) => T.CreateChecked(Below(limit, seed, p.Index, -1, label ? 1 : 0)),
        };

    /// <summary>
    /// Costs from an ascending palette. The seed also draws the problem's character: how many tables are symmetric, how
    /// strong the unary terms are, and how dense the seeds and the mask.
    /// </summary>
    public static GridCosts<T> Varied<T>(int seed, T[] palette)
    {
        int Choose(int salt, int[] choices) => choices[Below(choices.Length, seed, salt)];
        int symmetric = Choose(1, [0, 0, 50, 97]), seeded = Choose(2, [0, 1, 20]), masked = Choose(3, [0, 3, 30]);
        int unaryReach = Math.Max(1, palette.Length / Choose(4, [1, 3, 20]));

        T Pair(Cell p, Cell q, bool a, bool b)
        {
            int draw = Below(100 * Shapes.Length, seed, p.Index, q.Index, -1);
            int[] shape = draw % 100 < symmetric ? SymmetricShape : Shapes[draw / 100];
            return palette[Below(palette.Length, seed, p.Index, q.Index, shape[(a ? 2 : 0) + (b ? 1 : 0)])];
        }

        return new(Pair)
        {
            Unary = (p, label) => palette[Below(unaryReach, seed, p.Index, -1, label ? 1 : 0)],
            Seed = p => Below(100, seed, p.Index, -2) < seeded ? Below(2, seed, p.Index, -3) == 1 : null,
            Inside = p => Below(100, seed, p.Index, -4) >= masked,
        };
    }

    /// <summary>A number from zero to just below a limit, which depends on nothing but the arguments.</summary>
    public static int Below(int limit, int first, int second = 0, int third = 0, int fourth = 0)
    {
        ulong bits = unchecked((((ulong)(uint)first << 32) | (uint)second) * 0x9E3779B97F4A7C15);
        bits = unchecked(bits + ((((ulong)(uint)third << 32) | (uint)fourth) * 0xD1B54A32D192ED03));
        bits = unchecked((bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9);
        bits = unchecked((bits ^ (bits >> 27)) * 0x94D049BB133111EB);
        return (int)((bits ^ (bits >> 31)) % (uint)limit);
    }
}
