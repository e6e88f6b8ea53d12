// Prints whose Abs a cost runs, "twin" or "original". Their results are the same, but an overflow's stack trace tells them apart.
using MaxNorm;

try
{
    new Overflowing([0, int.MinValue]).Solve(new GridSize(2, 1), new bool[2]);
    Console.WriteLine("no overflow");
}
catch (OverflowException overflow)
{
    Console.WriteLine(overflow.StackTrace!.Contains("BranchFreeMath") ? "twin" : "original");
}

[GridLabeler(Neighborhood.Four)]
partial class Overflowing(int[] values)
{
    [Seed]
    bool? Side(Cell p) => p.X == 0;

    [Pairwise]
    int Cut(Cell p, Cell q, bool differ) => differ ? Math.Abs(values[p.Index] + values[q.Index]) : 0;
}
