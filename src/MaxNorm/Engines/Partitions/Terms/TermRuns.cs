using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Goes through the terms of one plane that start in a strip, in <i>runs</i>: pieces of a row in which neither end of a term
/// crosses a border.
/// </summary>
internal unsafe struct TermRuns(TermGrid* grid, int plane, Strip strip, int longest)
{
    /// <summary>The two cells of the run's first term.</summary>
    public Cell P;
    public Cell Q;
    public int Length;

    private int next = grid->Lattice.Offsets[plane].Exists ? strip.Start : strip.End;

    /// <returns>False after the last run.</returns>
    [MethodImpl(Compile.Hot)]
    public bool Next()
    {
        ref readonly Lattice lattice = ref grid->Lattice;
        PlaneOffset offset = lattice.Offsets[plane];
        while (next < strip.End)
        {
            P = grid->CellAt(next);
            bool rowHasTerms = Reaches(lattice.Y, P.Y + offset.Y) && Reaches(lattice.Z, P.Z + offset.Z);
            int x = P.X + offset.X;
            if (!rowHasTerms || !Reaches(lattice.X, x))
            {
                next += rowHasTerms && x < 0 ? -x : lattice.X.Length - P.X;
                continue;
            }

            Q = grid->Step(P, plane, sign: 1);
            Length = Math.Min(Math.Min(strip.End - next, longest), lattice.X.Length - Math.Max(P.X, Q.X));
            next += Length;
            return true;
        }

        return false;
    }

    [MethodImpl(Compile.Inline)]
    private static bool Reaches(in Axis axis, int position) => axis.IsPeriodic || (uint)position < (uint)axis.Length;
}
