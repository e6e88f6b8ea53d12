// Label the minerals of a 12-bit backscatter image from a geologist's picks.
namespace Case42;

enum Mineral { Unknown, Quartz, Feldspar, Mica, Pyrite }

[GridLabeler(Neighborhood.Four)]
partial class Minerals(ushort[] counts, Mineral[] picks)
{
    [Seed] Mineral? Pick(Cell p) => picks[p.Index] is Mineral.Unknown ? null : picks[p.Index];

    [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 255 - Math.Abs(counts[p.Index] - counts[q.Index]) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Mosaic(128, 96, 12, seed: 54);
        static Mineral Kind(int grain) => (Mineral)(1 + grain % 4);
        var labeler = new Minerals(scene.Words(k => 850 * (int)Kind(k), noise: 30), scene.Marks(Kind));
        var size = new GridSize(128, 96);
        var minerals = new Mineral[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, minerals);
        return scene.Score(minerals, Kind);
    }
}
