// Find the part of a cave that a player can reach from the start.
namespace Case20;

[GridLabeler(Neighborhood.Four)]
partial class Reach(string[] level)
{
    [Mask] bool Open(Cell p) => level[p.Y][p.X] != '#';

    [Seed] byte? Start(Cell p) => level[p.Y][p.X] == '@' ? 1 : null;

    [Pairwise] static ReadOnlySpan<int> Walk => [0, 1, 1, 0];
}

static class Job
{
    public static double Run()
    {
        var cave = Scenes.Blobs(100, 70, 4, 19, seed: 20);
        int start = cave.Center(1);
        char[] tiles = cave.Map(i => i == start ? '@' : cave.Truth[i] == 0 ? '#' : '.');
        string[] level = [.. cave.Rows(tiles).Select(row => new string(row))];
        var labeler = new Reach(level);
        var size = new GridSize(level[0].Length, level.Length);
        var reached = new byte[cave.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, reached);
        return cave.Score(reached, k => (byte)(k == 1 ? 1 : 0));
    }
}
