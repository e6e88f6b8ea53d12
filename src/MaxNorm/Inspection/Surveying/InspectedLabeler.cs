namespace MaxNorm.Inspection;

/// <summary>What an inspection knows of a declaration. <c>NameOf</c> gives a label's name from its bits.</summary>
internal sealed record InspectedLabeler(
    string Name, Axes Wrap, bool HasEvenTies, bool IsPartition, bool HasManyLabels, Func<uint, string> NameOf)
{
    public List<InspectedMember> Members { get; } = [];

    public InspectedMember? Mask => Members.Find(member => member.Form == MemberForm.Mask);

    public InspectedMember? Seed => Members.Find(member => member.Form == MemberForm.Seed);

    public bool Is3D => Members.Any(member => member.Offsets.Any(offset => offset.Z != 0));

    public void Add(string name, MemberForm form, bool isConstant, (int X, int Y, int Z)[] offsets) =>
        Members.Add(new(Members.Count, name, form, isConstant, offsets));
}

/// <summary>A marked member. A unary one has the offset zero, and a mask or a seed has none.</summary>
internal sealed record InspectedMember(int Number, string Name, MemberForm Form, bool IsConstant, (int X, int Y, int Z)[] Offsets)
{
    public bool IsUnary => Form is MemberForm.Unary or MemberForm.Preference;
}

internal enum MemberForm
{
    Mask,
    Seed,
    Unary,
    Preference,
    Symmetric,
    General,
}
