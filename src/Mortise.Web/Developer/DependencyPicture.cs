namespace Mortise.Web;

/// <summary>Draws a service and what it takes, at any depth, as a tree in SVG that grows to the right.</summary>
internal sealed class DependencyPicture
{
    // Past this, a box is left closed. It links to its own picture, so the page grows only in proportion to the app.
    private const int MostBoxes = 24;
    private const int LongestLabel = 40;
    private const int LetterWidth = 8;
    private const int BoxHeight = 38;
    private const int RowHeight = 46;
    private const int Gap = 32;

    private readonly ServiceSection _services;
    private readonly List<Box> _boxes;

    public DependencyPicture(ServiceSection services, ServiceInfo root)
    {
        _services = services;
        _boxes = [new(root.Service.ToString(), root, column: 0, isOptional: false)];

        // Nearest first, and each service opened once, which also ends a cycle through Lazy.
        var opened = new HashSet<ServiceInfo>();
        for (var i = 0; i < _boxes.Count; i++)
        {
            if (_boxes[i] is { Service: { IsFromHost: false } service } box && (i == 0 || _boxes.Count + service.Dependencies.Count <= MostBoxes) && opened.Add(service))
            {
                box.Needs.AddRange(service.Dependencies.Select(
                    need => new Box(new ServiceId(need.Type, need.Name).ToString(), services.Find(need), box.Column + 1, need.IsOptional)));
                _boxes.AddRange(box.Needs);
            }
        }
    }

    public void AddTo(Markup page)
    {
        // The boxes are in the order of their columns. Each column starts where the widest box of the one before it ends.
        var starts = new int[_boxes[^1].Column + 2];
        starts[0] = 1;
        foreach (var box in _boxes)
        {
            var width = 20 + (LetterWidth * Math.Max(box.Label.Length, box.Note.Length));
            starts[box.Column + 1] = Math.Max(starts[box.Column + 1], starts[box.Column] + width + Gap);
        }

        var height = Place(_boxes[0], top: 1);

        page.Add($"""<div class="wide"><svg width="{starts[^1] - Gap + 1}" height="{height - RowHeight + BoxHeight + 1}" """)
            .Add($"""role="group" aria-label="What {_boxes[0].Name} depends on">""");
        foreach (var box in _boxes)
        {
            var (left, right, middle) = (starts[box.Column], starts[box.Column + 1] - Gap, box.Top + (BoxHeight / 2));
            foreach (var need in box.Needs)
            {
                page.Add($"""<path class="{(need.IsOptional ? "optional" : "")}" d="M{right} {middle}h{Gap / 2}V{need.Top + (BoxHeight / 2)}h{Gap / 2}"/>""");
            }

            page.Add($"""<a class="{ServiceSection.LifetimeOf(box.Service)}" href="#{(box.Service is null ? "services" : _services.AnchorOf(box.Service))}">""")
                .Add($"""<title>{box.Name}</title><rect x="{left}" y="{box.Top}" width="{right - left}" height="{BoxHeight}" rx="6"/>""")
                .Add($"""<text x="{left + 10}" y="{box.Top + 16}">{box.Label}</text><text x="{left + 10}" y="{box.Top + 30}">{box.Note}</text></a>""");
        }

        page.Add($"</svg></div>");
    }

    /// <summary>Gives each leaf a row, puts a box level with its first need, and returns the next free row.</summary>
    private static int Place(Box box, int top)
    {
        box.Top = top;
        return box.Needs.Count == 0 ? top + RowHeight : box.Needs.Aggregate(top, (next, need) => Place(need, next));
    }

    private sealed class Box(string name, ServiceInfo? service, int column, bool isOptional)
    {
        public string Name => name;

        public ServiceInfo? Service => service;

        public int Column => column;

        public bool IsOptional => isOptional;

        public List<Box> Needs { get; } = [];

        public int Top { get; set; }

        public string Label => name.Length <= LongestLabel ? name : name[..(LongestLabel - 1)] + "…";

        public string Note => service switch
        {
            null => "from no module",
            { IsFromHost: true } => ServiceSection.LifetimeOf(service) + ", host",
            { Dependencies.Count: > 0 } when Needs.Count == 0 => $"{ServiceSection.LifetimeOf(service)}, takes {service.Dependencies.Count}",
            _ => ServiceSection.LifetimeOf(service),
        };
    }
}
