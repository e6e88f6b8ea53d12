// Lay two colours of tile in a checker pattern on the floor of a hall with pillars.
namespace Case35;

[GridLabeler(Neighborhood.Four)]
partial class Tiling(bool[,] floor)
{
    [Mask] bool Floor(Cell p) => floor[p.Y, p.X];

    [Seed] static bool? FirstTile(Cell p) => p.Index == 0 ? true : null;

    [Pairwise] static int Alternate(Cell p, Cell q, bool differ) => differ ? 0 : 1;
}

static class Job
{
    public static double Run()
    {
        var hall = Scenes.Blobs(90, 60, 8, 5, seed: 12);
        var labeler = new Tiling(hall.Rect(hall.Map(i => hall.Truth[i] == 0)));
        var size = new GridSize(90, 60);
        var black = new bool[hall.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, black);
        return hall.Share(i => black[i] == (hall.Truth[i] == 0 && (i % 90 + i / 90) % 2 == 0));
    }
}
