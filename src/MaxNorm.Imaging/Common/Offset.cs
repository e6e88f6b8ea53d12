using System.Runtime.CompilerServices;

namespace MaxNorm.Imaging.Common;

/// <summary>The step from a cell to a neighbour.</summary>
internal readonly record struct Offset(int X, int Y, int Z)
{
    /// <summary>One more than the largest <see cref="Number"/>.</summary>
    public const int Numbers = 14;

    /// <summary>The numbers of the steps along the axes.</summary>
    public const int AlongX = 1, AlongY = 3, AlongZ = 9;

    /// <summary>From 1 to 13 for the forward offsets, so that a table can have an entry for each.</summary>
    public int Number => X * AlongX + Y * AlongY + Z * AlongZ;

    [MethodImpl(Compile.Inline)]
    public static int NumberBetween(Cell p, Cell q) => (q.X - p.X) * AlongX + (q.Y - p.Y) * AlongY + (q.Z - p.Z) * AlongZ;

    /// <summary>The offsets to the neighbours that come later in the grid, which is one for each pair of neighbours.</summary>
    public static Offset[] Forward(Neighborhood neighborhood)
    {
        (int mostZ, int mostAxes) = neighborhood switch
        {
            Neighborhood.Four => (0, 1),
            Neighborhood.Eight => (0, 2),
            Neighborhood.Six => (1, 1),
            Neighborhood.Eighteen => (1, 2),
            _ => (1, 3),
        };
        return
        [
            .. from z in Enumerable.Range(0, mostZ + 1)
               from y in Enumerable.Range(-1, 3)
               from x in Enumerable.Range(-1, 3)
               let offset = new Offset(x, y, z)
               where offset.Number > 0 && x * x + y * y + z * z <= mostAxes
               select offset,
        ];
    }
}
