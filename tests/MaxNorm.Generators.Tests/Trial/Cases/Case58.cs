// Assign the floor of a robot's map to rooms, splitting at the open doors.
namespace Case58;

[GridLabeler(Neighborhood.Four)]
partial class Rooms(bool[] wall, int[] beacons)
{
    [Mask] bool Free(Cell p) => !wall[p.Index];

    [Seed] int? Beacon(Cell p) => beacons[p.Index] == 0 ? null : beacons[p.Index];

    [Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 1 : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Draw(120, 80, (x, y) =>
        {
            int u = x % 40, v = y % 40;
            bool wall = u is 0 or 39 || v is 0 or 39;
            bool door = (u is > 16 and < 23 && y is 39 or 40) || (v is > 16 and < 23 && x is > 0 and < 119);
            return wall && !door ? 0 : 1 + x / 40 + 3 * (y / 40);
        });
        int[] beacons = scene.Map(i => i % 120 % 40 == 20 && i / 120 % 40 == 20 ? scene.Truth[i] : 0);
        var labeler = new Rooms(scene.Map(i => scene.Truth[i] == 0), beacons);
        var size = new GridSize(120, 80);
        var rooms = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, rooms);
        return scene.Score(rooms, k => k);
    }
}
