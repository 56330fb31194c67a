<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Gallery</name>
    <message>
        <source>Basics</source>
        <translation>基础</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>组件</translation>
    </message>
    <message>
        <source>Widgets</source>
        <translation>控件</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>容器</translation>
    </message>
    <message>
        <source>Desktop shell</source>
        <translation>桌面外壳</translation>
    </message>
    <message>
        <source>Built-ins</source>
        <translation>内置组件</translation>
    </message>
    <message>
        <source>Large data</source>
        <translation>大量数据</translation>
    </message>
    <message>
        <source>With plain Qt</source>
        <translation>与普通 Qt 代码共用</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Search (%1)</source>
        <translation>搜索（%1）</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>No page matches.</source>
        <translation>没有匹配的页面。</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Live demo</source>
        <translation>实时演示</translation>
    </message>
    <message>
        <source>Source code</source>
        <translation>源代码</translation>
    </message>
    <message>
        <source>Weft Gallery</source>
        <translation>Weft 示例集</translation>
    </message>
    <message>
        <source>The kit</source>
        <translation>组件库</translation>
    </message>
    <message>
        <source>Accent</source>
        <translation>强调色</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>粉色</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>橙色</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>青色</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>紧凑</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>高对比度</translation>
    </message>
    <message>
        <source>Animations</source>
        <translation>动画</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Async component</source>
        <translation>异步组件</translation>
    </message>
    <message>
        <source>A view that needs something loaded first, with a loading view, an error view and a retry.</source>
        <translation>需要先加载内容的视图，带有加载中视图、出错视图和重试。</translation>
    </message>
    <message>
        <source>Batching</source>
        <translation>批量更新</translation>
    </message>
    <message>
        <source>Any number of writes cost one render. nextTick waits until it has reached the widgets.</source>
        <translation>无论写入多少次，只渲染一次。nextTick 会等到更新到达控件之后。</translation>
    </message>
    <message>
        <source>Properties, signals, timers</source>
        <translation>属性、信号与定时器</translation>
    </message>
    <message>
        <source>Qt&apos;s properties as state, and connections, timers and animations that end with the component.</source>
        <translation>把 Qt 属性当作状态；连接、定时器和动画随组件一起结束。</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>按钮</translation>
    </message>
    <message>
        <source>Radio buttons bind to an enum, and check boxes to a list.</source>
        <translation>单选按钮绑定到枚举，复选框绑定到列表。</translation>
    </message>
    <message>
        <source>Canvas and events</source>
        <translation>画布与事件</translation>
    </message>
    <message>
        <source>A paint function is tracked like a render.</source>
        <translation>绘制函数像渲染函数一样被追踪。</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>A choice binds to an id, and stays chosen when the items change.</source>
        <translation>选择绑定到 id，选项变化后仍保持选中。</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>State is a Ref. The view is a function of it.</source>
        <translation>状态是一个 Ref，视图是它的函数。</translation>
    </message>
    <message>
        <source>Dates and times</source>
        <translation>日期与时间</translation>
    </message>
    <message>
        <source>The departure&apos;s range follows the arrival.</source>
        <translation>离开日期的范围跟随到达日期。</translation>
    </message>
    <message>
        <source>Dialogs</source>
        <translation>对话框</translation>
    </message>
    <message>
        <source>A dialog is open while it is in the view. Qt&apos;s ready-made ones answer to a task or a callback.</source>
        <translation>对话框在视图中时就是打开的。Qt 的标准对话框把结果交给任务或回调。</translation>
    </message>
    <message>
        <source>Directives</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>Behaviour that any element can be given: autofocus, and two of the page&apos;s own.</source>
        <translation>可以加在任何元素上的行为：autofocus，以及本页自定义的两个。</translation>
    </message>
    <message>
        <source>Subwindows</source>
        <translation>子窗口</translation>
    </message>
    <message>
        <source>A keyed list of windows in an MDI area. Their text and their places are the user&apos;s.</source>
        <translation>MDI 区域中带键的窗口列表。其中的文字和窗口位置由用户决定。</translation>
    </message>
    <message>
        <source>Drag and drop</source>
        <translation>拖放</translation>
    </message>
    <message>
        <source>Drag a card to the other lane. The drop only changes state.</source>
        <translation>把卡片拖到另一栏。放下时只改变状态。</translation>
    </message>
    <message>
        <source>ErrorBoundary</source>
        <translation>错误边界</translation>
    </message>
    <message>
        <source>An exception takes down only the part inside its boundary. Mend the number, and try again.</source>
        <translation>异常只影响边界之内的部分。改正数字后再试一次。</translation>
    </message>
    <message>
        <source>Fall-through and models</source>
        <translation>透传与模型</translation>
    </message>
    <message>
        <source>A parent sets props on a component&apos;s root, binds its value both ways, and calls what it exposes.</source>
        <translation>父组件给子组件的根控件设置属性、双向绑定它的值，并调用它公开的功能。</translation>
    </message>
    <message>
        <source>Hydration</source>
        <translation>接管现有界面</translation>
    </message>
    <message>
        <source>A form from Qt Designer gets bindings, handlers and children by object name. Its widgets stay its own.</source>
        <translation>按对象名给 Qt Designer 窗体加上绑定、处理函数和子控件。控件仍归窗体所有。</translation>
    </message>
    <message>
        <source>Item views</source>
        <translation>项视图</translation>
    </message>
    <message>
        <source>Qt&apos;s views, over a model of your own.</source>
        <translation>Qt 的视图，配上你自己的模型。</translation>
    </message>
    <message>
        <source>KeepAlive</source>
        <translation>页面缓存</translation>
    </message>
    <message>
        <source>A page that is left is parked with its state. Past the maximum, the one that was seen longest ago is dropped.</source>
        <translation>离开的页面连同状态一起保留。超过上限时，丢弃最久未显示的那个。</translation>
    </message>
    <message>
        <source>Id keys, index keys</source>
        <translation>id 键与下标键</translation>
    </message>
    <message>
        <source>Tick a row on each side, then insert. With ids the tick stays with its name; with indices, at its position.</source>
        <translation>在两边各勾选一行，再插入。用 id 时勾选跟着名字走；用下标时留在原位。</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>Rows, forms, flows and grids. Nesting adds no margins.</source>
        <translation>行、表单、流式布局和网格。嵌套不会增加边距。</translation>
    </message>
    <message>
        <source>Lazy tree</source>
        <translation>按需加载的树</translation>
    </message>
    <message>
        <source>A billion leaves. Children are loaded when their parent is expanded.</source>
        <translation>十亿片叶子。展开父节点时才加载子节点。</translation>
    </message>
    <message>
        <source>Lifecycle</source>
        <translation>生命周期</translation>
    </message>
    <message>
        <source>The hooks of one child, in the order in which they run.</source>
        <translation>一个子组件的各个钩子，按运行顺序列出。</translation>
    </message>
    <message>
        <source>Main window</source>
        <translation>主窗口</translation>
    </message>
    <message>
        <source>A menu bar, a tool bar, a dock and a status bar are children like any other.</source>
        <translation>菜单栏、工具栏、停靠窗口和状态栏都是普通的子节点。</translation>
    </message>
    <message>
        <source>Menus</source>
        <translation>菜单</translation>
    </message>
    <message>
        <source>The same entries as a context menu, on a button and in the tray, all bound to one state.</source>
        <translation>同一组菜单项出现在右键菜单、按钮和托盘中，都绑定到同一份状态。</translation>
    </message>
    <message>
        <source>A million rows</source>
        <translation>一百万行</translation>
    </message>
    <message>
        <source>Real widgets, of which only those near the viewport exist.</source>
        <translation>都是真实的控件，但只有视口附近的才存在。</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>导航</translation>
    </message>
    <message>
        <source>Typed routes, back and forward, a guard, and pages that are kept alive.</source>
        <translation>带类型的路由、后退与前进、守卫，以及保留状态的页面。</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>Spin boxes, sliders and displays, all on one Ref.</source>
        <translation>数字框、滑块和显示器，都绑定到同一个 Ref。</translation>
    </message>
    <message>
        <source>Panes and pages</source>
        <translation>窗格与页面</translation>
    </message>
    <message>
        <source>A splitter, a tool box, a tab bar and a stack.</source>
        <translation>分隔器、工具箱、标签栏和堆叠页。</translation>
    </message>
    <message>
        <source>Labels and images</source>
        <translation>标签与图片</translation>
    </message>
    <message>
        <source>Text as it is written, markup on request, and pictures that keep their shape.</source>
        <translation>文字原样显示，需要时才解析标记，图片保持比例。</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>异步资源</translation>
    </message>
    <message>
        <source>A worker thread counts primes. A new limit, or leaving the page, cancels it. A limit of 0 fails.</source>
        <translation>工作线程在数质数。修改上限或离开本页会取消它；上限为 0 时会失败。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Refs that are stored in QSettings, and a splitter that is remembered. They outlast a restart.</source>
        <translation>保存在 QSettings 中的 Ref，以及会被记住的分隔器。重启后依然有效。</translation>
    </message>
    <message>
        <source>Keyed list</source>
        <translation>带键的列表</translation>
    </message>
    <message>
        <source>Widgets follow their keys, and as few as possible move.</source>
        <translation>控件跟随各自的键，并且移动得尽可能少。</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>插槽</translation>
    </message>
    <message>
        <source>A parent supplies content; the component decides where, when and with what arguments it appears.</source>
        <translation>父组件提供内容；由子组件决定在哪里、何时、带什么参数显示。</translation>
    </message>
    <message>
        <source>Suspense</source>
        <translation>等待加载</translation>
    </message>
    <message>
        <source>The old city stays until the new one is ready, and its slow forecast has a fallback of its own.</source>
        <translation>新城市就绪之前仍显示旧城市；较慢的天气预报有自己的占位内容。</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>标签页</translation>
    </message>
    <message>
        <source>Closing and moving a tab are changes to a list.</source>
        <translation>关闭和移动标签页就是修改一个列表。</translation>
    </message>
    <message>
        <source>Teleport</source>
        <translation>传送</translation>
    </message>
    <message>
        <source>A component shows parts of itself at named outlets, also at one that comes later.</source>
        <translation>组件把自己的一部分显示在具名的出口处，稍后才出现的出口也可以。</translation>
    </message>
    <message>
        <source>Text editors</source>
        <translation>文本编辑器</translation>
    </message>
    <message>
        <source>Bound fields, with validators, masks and completions.</source>
        <translation>绑定的输入框，带有校验器、掩码和补全。</translation>
    </message>
    <message>
        <source>Themes</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Light, dark or as the system is. Widgets, text roles and canvases follow at once.</source>
        <translation>浅色、深色或跟随系统。控件、各类文本和画布都会立即随之改变。</translation>
    </message>
    <message>
        <source>Live table</source>
        <translation>实时表格</translation>
    </message>
    <message>
        <source>10,000 updates a second. Sort, filter, select and edit meanwhile.</source>
        <translation>每秒 10,000 次更新，同时可以排序、筛选、选择和编辑。</translation>
    </message>
    <message>
        <source>Overlay and toasts</source>
        <translation>浮层与提示</translation>
    </message>
    <message>
        <source>An overlay floats above the whole window, wherever it is written. Look at the bottom right corner.</source>
        <translation>无论写在哪里，浮层都显示在整个窗口之上。请看右下角。</translation>
    </message>
    <message>
        <source>To-do list</source>
        <translation>待办列表</translation>
    </message>
    <message>
        <source>A bound field, a keyed list and a component for each row.</source>
        <translation>一个绑定的输入框、一个带键的列表，每行一个组件。</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>过渡</translation>
    </message>
    <message>
        <source>Widgets enter and leave. Click twice quickly, and they turn round where they are.</source>
        <translation>控件进入和离开。快速点击两次，它们会就地折返。</translation>
    </message>
    <message>
        <source>TransitionGroup</source>
        <translation>列表过渡</translation>
    </message>
    <message>
        <source>The items of a keyed list fade in and out, and glide to their new places.</source>
        <translation>带键列表中的项淡入淡出，并滑到新的位置。</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>翻译</translation>
    </message>
    <message>
        <source>Texts, plurals, dates and the layout&apos;s direction follow the language, and no state is lost.</source>
        <translation>文字、复数、日期和布局方向都跟随语言，状态不会丢失。</translation>
    </message>
    <message>
        <source>Undo and stores</source>
        <translation>撤销与共享状态</translation>
    </message>
    <message>
        <source>A shared store on a QUndoStack, with merged typing, a group and a clean flag.</source>
        <translation>基于 QUndoStack 的共享状态，支持合并输入、分组和未修改标记。</translation>
    </message>
    <message>
        <source>More editors</source>
        <translation>更多编辑控件</translation>
    </message>
    <message>
        <source>The editors that Qt lacks bind to state as its own do.</source>
        <translation>Qt 缺少的编辑控件，绑定状态的方式与它自带的相同。</translation>
    </message>
    <message>
        <source>Form rows</source>
        <translation>表单行</translation>
    </message>
    <message>
        <source>A row finds its editor&apos;s field, and shows a label, hint and message.</source>
        <translation>表单行会找到编辑控件的字段，并显示标签、提示和错误消息。</translation>
    </message>
    <message>
        <source>Command palette</source>
        <translation>命令面板</translation>
    </message>
    <message>
        <source>One line lets the user find and run any action by typing.</source>
        <translation>一行代码，用户即可通过输入查找并执行任何操作。</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>表单校验</translation>
    </message>
    <message>
        <source>Rules for a field and across fields, a slow check, and messages once a field is touched.</source>
        <translation>单个字段和跨字段的规则、耗时的检查，以及编辑过字段后才出现的提示。</translation>
    </message>
    <message>
        <source>A whole application</source>
        <translation>一个完整的应用</translation>
    </message>
    <message>
        <source>A workshop&apos;s budget, with search, a checked form, undo and animation. All of its code is on this page.</source>
        <translation>一间作坊的预算，带有搜索、表单校验、撤销和动画。全部代码都在本页。</translation>
    </message>
    <message>
        <source>Cards and drawers</source>
        <translation>卡片与抽屉</translation>
    </message>
    <message>
        <source>Cards, sections, a popover and a drawer. An edit in them is committed before they hide it.</source>
        <translation>卡片、折叠区、弹出框和抽屉。其中的编辑会在隐藏之前提交。</translation>
    </message>
    <message>
        <source>Finding the way</source>
        <translation>导航组件</translation>
    </message>
    <message>
        <source>A sidebar, a breadcrumb, pagination and a stepper, each bound to state.</source>
        <translation>侧边栏、面包屑、分页和步骤条，各自绑定到状态。</translation>
    </message>
    <message>
        <source>Alerts and toasts</source>
        <translation>警告与轻提示</translation>
    </message>
    <message>
        <source>A screen reader announces both. F8 takes the keyboard to the newest toast.</source>
        <translation>屏幕阅读器会播报这两种消息。按 F8 可将焦点移到最新的轻提示。</translation>
    </message>
    <message>
        <source>Badges and placeholders</source>
        <translation>徽标与占位</translation>
    </message>
    <message>
        <source>Avatars and badges, and what stands in while a list is loading or empty.</source>
        <translation>头像和徽标，以及列表加载中或为空时显示的内容。</translation>
    </message>
</context>
<context>
    <name>Translation</name>
    <message>
        <source>What you type here stays</source>
        <translation>在这里输入的内容会保留</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>信件</translation>
    </message>
    <message numerus="yes">
        <source>You have %Ln new letter(s).</source>
        <translation>
            <numerusform>你有 %Ln 封新信件。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>weft</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>没有匹配项</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Search commands</source>
        <translation>搜索命令</translation>
    </message>
    <message>
        <source>Search commands…</source>
        <translation>搜索命令…</translation>
    </message>
    <message>
        <source>Choose a color</source>
        <translation>选择颜色</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>选择文件</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>Enter a color, such as %1.</source>
        <translation>请输入颜色，例如 %1。</translation>
    </message>
    <message>
        <source>This color cannot be transparent.</source>
        <translation>此颜色不能是透明的。</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>%1, minimum</source>
        <translation>%1，最小值</translation>
    </message>
    <message>
        <source>%1, maximum</source>
        <translation>%1，最大值</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Press Delete to remove this tag.</source>
        <translation>按 Delete 键移除此标签。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>正在加载</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>导航</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>路径</translation>
    </message>
    <message>
        <source>More places</source>
        <translation>更多位置</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>分页</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>Step %1 of %2, done</source>
        <translation>第 %1 步，共 %2 步，已完成</translation>
    </message>
    <message>
        <source>Success: %1</source>
        <translation>成功：%1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>错误：%1</translation>
    </message>
</context>
</TS>
